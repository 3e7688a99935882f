import { Ctx, Mutation, Query, Resolver } from 'type-graphql';
import type { Context } from '../graphql/context.js';
import { Input, Text } from '../graphql/decorators.js';
import { Requires } from '../graphql/requires.js';
import { exportPages } from './export-pages.js';
import { exportUsers } from './export-users.js';
import {
  ImportApiRulesPayload,
  ImportInput,
  ImportPagesPayload,
  ImportUsersInput,
  ImportUsersPayload,
} from './import.types.js';
import { runApiRuleImport, runPageImport, runUserImport } from './run-imports.js';

@Resolver()
export class ImportResolver {
  @Mutation(() => ImportPagesPayload, {
    description:
      'Reads pages and buttons from JSON, YAML or a router file. Pages that exist keep their grants.',
  })
  @Requires('applications.write or owner')
  importPages(
    @Input(() => ImportInput) input: ImportInput,
    @Ctx() context: Context,
  ): Promise<ImportPagesPayload> {
    return runPageImport(context, input);
  }

  @Mutation(() => ImportApiRulesPayload, {
    description:
      'Makes a rule for each operation of a Swagger 2.0 or OpenAPI 3 document. Rules that exist keep their type, order and grants.',
  })
  @Requires('applications.write or owner')
  importApiRules(
    @Input(() => ImportInput) input: ImportInput,
    @Ctx() context: Context,
  ): Promise<ImportApiRulesPayload> {
    return runApiRuleImport(context, input);
  }

  @Mutation(() => ImportUsersPayload, {
    description: 'Creates and updates users from CSV or xlsx, all or nothing. It deletes no user.',
  })
  @Requires('users.write')
  importUsers(
    @Input(() => ImportUsersInput) input: ImportUsersInput,
    @Ctx() context: Context,
  ): Promise<ImportUsersPayload> {
    return runUserImport(context, input);
  }

  @Query(() => String, {
    description: "An application's page tree, as JSON text that `importPages` reads back.",
  })
  @Requires('applications.read or owner')
  exportPages(
    @Text('application', "The application's code.") application: string,
    @Ctx() context: Context,
  ): Promise<string> {
    return exportPages(context.policy, context.lookup.one('application', application));
  }

  @Query(() => String, {
    description: 'Every user, as CSV text that `importUsers` reads back. It holds no secret.',
  })
  @Requires('users.read')
  exportUsers(@Ctx() context: Context): Promise<string> {
    return exportUsers(context.policy, context.allVisible('user'));
  }
}
