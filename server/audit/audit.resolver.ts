import { Arg, Args, Ctx, FieldResolver, ID, Int, Query, Resolver, Root } from 'type-graphql';
import { PageArgs, type Connection } from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import { Requires } from '../graphql/requires.js';
import { exportAudit } from './audit-export.js';
import { changesOf, searchAudit } from './audit-search.js';
import { AuditChangeEntity, AuditEntryEntity } from './audit.entity.js';
import {
  ActorView,
  AuditEntriesArgs,
  AuditEntry,
  AuditEntryConnection,
  AuditFilter,
  ChangeConnection,
  SignInDay,
} from './audit.types.js';
import { signInActivity } from './sign-in-activity.js';

@Resolver(() => AuditEntry)
export class AuditResolver {
  @Query(() => AuditEntryConnection, { description: 'Changes and sign-in events, newest first.' })
  @Requires('audit.read')
  auditEntries(
    @Args(() => AuditEntriesArgs) args: AuditEntriesArgs,
    @Ctx() context: Context,
  ): Promise<Connection<AuditEntryEntity>> {
    return searchAudit(context, args.filter ?? {}, args);
  }

  @Query(() => AuditEntry, { nullable: true, description: 'One audit entry.' })
  @Requires('audit.read')
  auditEntry(
    @Arg('id', () => ID, { description: 'Its id.' }) id: string,
    @Ctx() context: Context,
  ): Promise<AuditEntryEntity | null> {
    return context.services.database.reader.findOneBy(AuditEntryEntity, { id });
  }

  @Query(() => String, {
    description: 'The matching entries as CSV, newest first, with a row for each change.',
  })
  @Requires('audit.read')
  exportAudit(
    @Arg('filter', () => AuditFilter, { nullable: true, description: 'Which entries.' })
    filter: AuditFilter | null | undefined,
    @Ctx() context: Context,
  ): Promise<string> {
    return exportAudit(context, filter ?? {});
  }

  @Query(() => [SignInDay], { description: 'Sign-ins on each of the last days, oldest first.' })
  @Requires('audit.read')
  signInActivity(
    @Arg('days', () => Int, { defaultValue: 30, description: 'From 1 to 366.' }) days: number,
    @Ctx() context: Context,
  ): Promise<SignInDay[]> {
    return signInActivity(context.services.database, days);
  }

  @FieldResolver(() => ActorView, { description: 'Who did it.' })
  actor(@Root() entry: AuditEntryEntity): ActorView {
    return { type: entry.actorType, id: entry.actorId, name: entry.actorName };
  }

  @FieldResolver(() => String, {
    nullable: true,
    description:
      'The code of the application that was signed in to, unless it has been deleted since.',
  })
  application(@Root() entry: AuditEntryEntity, @Ctx() context: Context): string | undefined {
    return context.policy.table('application').get(entry.applicationId ?? '')?.code;
  }

  @FieldResolver(() => ChangeConnection, { description: 'What a write changed.' })
  changes(
    @Root() entry: AuditEntryEntity,
    @Args(() => PageArgs) args: PageArgs,
    @Ctx() context: Context,
  ): Promise<Connection<AuditChangeEntity>> {
    return changesOf(context, entry.id, args);
  }
}
