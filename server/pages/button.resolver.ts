import { Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import { ApiRule } from '../api-rules/api-rule.types.js';
import { findIn, namedIn } from '../applications/named-in.js';
import type { ApiRuleRecord, ButtonRecord, PageRecord } from '../decision/records.js';
import type { Context } from '../graphql/context.js';
import { Input, Text } from '../graphql/decorators.js';
import { DeletePayload } from '../graphql/payload.js';
import { Requires } from '../graphql/requires.js';
import { parse } from '../policy/fields.js';
import { localNameOf } from '../policy/names.js';
import {
  Button,
  ButtonInput,
  ButtonPayload,
  CreateButtonInput,
  UpdateButtonInput,
} from './button.types.js';
import { Page } from './page.types.js';
import { buttonFields, saveButton } from './save-button.js';

@Resolver(() => Button)
export class ButtonResolver {
  @Query(() => Button, { nullable: true, description: 'One button.' })
  @Requires('applications.read or owner')
  button(
    @Text('application', "The application's code.") application: string,
    @Text('key', 'Its key.') name: string,
    @Ctx() context: Context,
  ): ButtonRecord | undefined {
    return findIn(context, application, 'button', name);
  }

  @Mutation(() => ButtonPayload, { description: 'Adds a button to a page.' })
  @Requires('applications.write or owner')
  createButton(
    @Input(() => CreateButtonInput) input: CreateButtonInput,
    @Ctx() context: Context,
  ): Promise<ButtonPayload> {
    return context.write(input, (draft) => ({
      button: saveButton(
        draft,
        ...namedIn(draft, 'page', input),
        undefined,
        parse(buttonFields, input),
      ),
    }));
  }

  @Mutation(() => ButtonPayload, { description: 'Edits a button.' })
  @Requires('applications.write or owner')
  updateButton(
    @Input(() => UpdateButtonInput) input: UpdateButtonInput,
    @Ctx() context: Context,
  ): Promise<ButtonPayload> {
    return context.write(input, (draft) => {
      const [application, button] = namedIn(draft, 'button', input);
      const page = draft.table('page').get(button.pageId) as PageRecord;
      return { button: saveButton(draft, application, page, button, parse(buttonFields, input)) };
    });
  }

  @Mutation(() => DeletePayload, { description: 'Deletes a button and its grants.' })
  @Requires('applications.write or owner')
  deleteButton(
    @Input(() => ButtonInput) input: ButtonInput,
    @Ctx() context: Context,
  ): Promise<DeletePayload> {
    return context.write(input, (draft) => {
      draft.remove('button', namedIn(draft, 'button', input)[1].id);
      return {};
    });
  }

  @FieldResolver(() => String, {
    description: "The page's key and the code, such as `Customers#add`.",
  })
  key(@Root() button: ButtonRecord, @Ctx() context: Context): string {
    return localNameOf(context.policy, 'button', button);
  }

  @FieldResolver(() => Page, { description: 'The page that it is on.' })
  page(@Root() button: ButtonRecord, @Ctx() context: Context): PageRecord {
    return context.linked('page', button.pageId);
  }

  @FieldResolver(() => [ApiRule], { description: 'The API rules that it calls.' })
  apiRules(@Root() button: ButtonRecord, @Ctx() context: Context): ApiRuleRecord[] {
    return context.visible('apiRule', button.apiRuleIds);
  }
}
