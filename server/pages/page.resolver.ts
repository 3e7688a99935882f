import { Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import { z } from 'zod';
import { Application } from '../applications/application.types.js';
import { applicationOfInput, findIn, namedIn } from '../applications/named-in.js';
import { joinPagePath } from '../decision/page-paths.js';
import type { ApplicationRecord, ButtonRecord, PageRecord } from '../decision/records.js';
import type { Context } from '../graphql/context.js';
import { Input, Text } from '../graphql/decorators.js';
import { DeletePayload } from '../graphql/payload.js';
import { Requires } from '../graphql/requires.js';
import { parse } from '../policy/fields.js';
import { Draft } from '../writes/draft.js';
import { Button } from './button.types.js';
import { buttonsOf, childPages, pageTreeOf, placePage } from './page-tree.js';
import {
  CreatePageInput,
  MovePageInput,
  Page,
  PageInput,
  PagePayload,
  UpdatePageInput,
} from './page.types.js';
import { pageFields, savePage, type PageFields } from './save-page.js';

const placeFields = z.object({ index: z.int().min(0).nullish() });

const parentIdOf = (
  draft: Draft,
  application: ApplicationRecord,
  key?: string | null,
): string | null =>
  key == null ? null : draft.lookup.oneIn(application, 'page', key, 'parent').id;

/** Its name, else its full path. */
function defaultKeyOf(
  draft: Draft,
  applicationId: string,
  parentId: string | null,
  { name, path }: PageFields,
): string | undefined {
  if (name?.trim()) return name.trim();
  const parent = pageTreeOf(draft.before, applicationId).nodes.get(parentId ?? '');
  return joinPagePath(parent?.fullPath ?? parent?.basePath ?? null, path ?? null) ?? undefined;
}

@Resolver(() => Page)
export class PageResolver {
  @Query(() => Page, { nullable: true, description: 'One page.' })
  @Requires('applications.read or owner')
  page(
    @Text('application', "The application's code.") application: string,
    @Text('key', 'Its key.') name: string,
    @Ctx() context: Context,
  ): PageRecord | undefined {
    return findIn(context, application, 'page', name);
  }

  @Mutation(() => PagePayload, { description: 'Adds a page.' })
  @Requires('applications.write or owner')
  createPage(
    @Input(() => CreatePageInput) input: CreatePageInput,
    @Ctx() context: Context,
  ): Promise<PagePayload> {
    return context.write(input, (draft) => {
      const application = applicationOfInput(draft, input);
      const parentId = parentIdOf(draft, application, input.parent);
      const fields = parse(pageFields, { ...input, key: input.key ?? undefined });
      const key = fields.key ?? defaultKeyOf(draft, application.id, parentId, fields);
      const page = savePage(draft, application, undefined, {
        ...fields,
        ...parse(pageFields, { key }),
        parentId,
      });
      return {
        page: placePage(draft, page, parentId, parse(placeFields, input).index ?? undefined),
      };
    });
  }

  @Mutation(() => PagePayload, { description: 'Edits a page. Its grants follow a new key.' })
  @Requires('applications.write or owner')
  updatePage(
    @Input(() => UpdatePageInput) input: UpdatePageInput,
    @Ctx() context: Context,
  ): Promise<PagePayload> {
    return context.write(input, (draft) => ({
      page: savePage(draft, ...namedIn(draft, 'page', input), parse(pageFields, input)),
    }));
  }

  @Mutation(() => PagePayload, { description: 'Reorders a page, or gives it another parent.' })
  @Requires('applications.write or owner')
  movePage(
    @Input(() => MovePageInput) input: MovePageInput,
    @Ctx() context: Context,
  ): Promise<PagePayload> {
    return context.write(input, (draft) => {
      const [application, page] = namedIn(draft, 'page', input);
      const parentId =
        input.parent === undefined ? page.parentId : parentIdOf(draft, application, input.parent);
      return {
        page: placePage(draft, page, parentId, parse(placeFields, input).index ?? undefined),
      };
    });
  }

  @Mutation(() => DeletePayload, {
    description: 'Deletes a page with all under it, their buttons and their grants.',
  })
  @Requires('applications.write or owner')
  deletePage(
    @Input(() => PageInput) input: PageInput,
    @Ctx() context: Context,
  ): Promise<DeletePayload> {
    return context.write(input, (draft) => {
      draft.remove('page', namedIn(draft, 'page', input)[1].id);
      return {};
    });
  }

  @FieldResolver(() => Application, { description: 'The application that it belongs to.' })
  application(@Root() page: PageRecord, @Ctx() context: Context): ApplicationRecord {
    return context.linked('application', page.applicationId);
  }

  @FieldResolver(() => Page, { nullable: true, description: 'Null at the top level.' })
  parent(@Root() page: PageRecord, @Ctx() context: Context): PageRecord | undefined {
    return context.policy.table('page').get(page.parentId ?? '');
  }

  @FieldResolver(() => [Page], { description: 'The pages right under it, in order.' })
  children(@Root() page: PageRecord, @Ctx() context: Context): PageRecord[] {
    return childPages(context.policy, page.applicationId, page.id);
  }

  @FieldResolver(() => String, { nullable: true, description: 'Its path from the root.' })
  fullPath(@Root() page: PageRecord, @Ctx() context: Context): string | null {
    return pageTreeOf(context.policy, page.applicationId).nodes.get(page.id)?.fullPath ?? null;
  }

  @FieldResolver(() => [Button], { description: 'Its buttons, in order.' })
  buttons(@Root() page: PageRecord, @Ctx() context: Context): ButtonRecord[] {
    return buttonsOf(context.policy, page.id);
  }
}
