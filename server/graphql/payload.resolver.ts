import { Arg, FieldResolver, Int, ObjectType, Resolver, Root } from 'type-graphql';
import { visibleChanges } from '../delegation/visible-changes.js';
import { impactViewOf } from '../insight/impact-view.js';
import { ImpactView } from '../insight/impact.types.js';
import type { Change, ChangeAction } from '../writes/change.js';
import { NonNull } from './decorators.js';
import { ChangeView, WritePayload, type WriteOutcome } from './payload.js';
import { badInputError, Requires } from './requires.js';

@ObjectType({ description: 'How many `changes` there are of each action.' })
@Requires('parent')
class ChangeCounts {
  @NonNull(() => Int, 'Things made.')
  created!: number;

  @NonNull(() => Int, 'Things edited.')
  updated!: number;

  @NonNull(() => Int, 'Things deleted.')
  deleted!: number;
}

const GRAVEST_FIRST = ['DELETE', 'UPDATE', 'CREATE'] as const;

const changesOf = ({ write, changes }: WriteOutcome): readonly Change[] =>
  write ? visibleChanges(write) : changes;

const only = (changes: readonly Change[], action: ChangeAction): Change[] =>
  changes.filter((change) => change.action === action);

@Resolver(() => WritePayload)
export class WritePayloadResolver {
  @FieldResolver(() => [ChangeView], {
    description: 'All that was changed, or in a dry run would be.',
  })
  changes(
    @Root() outcome: WriteOutcome,
    @Arg('first', () => Int, {
      nullable: true,
      description: 'At most this many. If there are more: deletions, then updates, then creations.',
    })
    first: number | null | undefined,
  ): readonly Change[] {
    const changes = changesOf(outcome);
    if (first == null || first >= changes.length) return changes;
    if (first < 0) throw badInputError('`first` must not be negative.');
    return GRAVEST_FIRST.flatMap((action) => only(changes, action).slice(0, first)).slice(0, first);
  }

  @FieldResolver(() => ChangeCounts, { description: 'The size of the whole list of changes.' })
  changeCounts(@Root() outcome: WriteOutcome): ChangeCounts {
    const changes = changesOf(outcome);
    const count = (action: ChangeAction): number => only(changes, action).length;
    return { created: count('CREATE'), updated: count('UPDATE'), deleted: count('DELETE') };
  }

  @FieldResolver(() => ImpactView, {
    nullable: true,
    description:
      'Who gains and loses what by it. With `dryRun`, a preview. Null if there are errors.',
  })
  impact(
    @Root() { write }: WriteOutcome,
    @Arg('dryRunOnly', () => Boolean, {
      defaultValue: false,
      description: 'Answer null, at no cost, unless this is a dry run.',
    })
    dryRunOnly: boolean,
  ): Promise<ImpactView> | null {
    return write && (write.dryRun || !dryRunOnly) ? impactViewOf(write) : null;
  }
}
