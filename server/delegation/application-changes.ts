import { BUILT_IN_APPLICATION, type Kind } from '../decision/records.js';
import { forbidden } from '../errors/mistake.js';
import type { RecordChange } from '../writes/change.js';
import type { Write } from '../writes/write.js';
import { added, differing } from './differences.js';
import { forEver, type PowerCheck } from './power-check.js';

/** Whoever sets one of these can get hold of the application's tokens. */
const CLIENT_CREDENTIALS = ['secrets', 'publicClient', 'redirectUris'] as const;
/** These reach outside the application: into others' tokens, and into Doorward's network. */
const NOT_FOR_OWNERS = ['resourceId', 'backchannelLogoutUri'] as const;

/** An application's tokens carry power, so whoever can get hold of them must have it already. */
export function checkApplicationChange(
  write: Write,
  giving: PowerCheck,
  { id, before, after }: RecordChange<'application'>,
): void {
  const { viewer } = giving;
  if (!after) return;
  if (id === BUILT_IN_APPLICATION && !viewer.isAdministrator) {
    throw forbidden("Only an administrator can change Doorward's own application.");
  }
  const takesTokens = before && differing(before, after, CLIENT_CREDENTIALS);
  giving.demand(forEver(added(before?.roleIds, after.roleIds)), `give ${after.code} this role`);
  if (takesTokens)
    giving.demand(forEver(after.roleIds), `change the ${takesTokens} of ${after.code}`);
  if (!before || viewer.can('applications.write')) return;

  const isForeign = (audienceId: string): boolean => !viewer.ownedApplicationIds.has(audienceId);
  if (added(before.audienceIds, after.audienceIds).some(isForeign)) {
    throw forbidden('You can add only applications that you own as audiences.', 'audiences');
  }
  if (takesTokens && after.audienceIds.some(isForeign)) {
    throw forbidden(
      `You cannot change the ${takesTokens} of ${after.code}: its tokens also open an application that you do not own.`,
    );
  }
  const field = differing(before, after, NOT_FOR_OWNERS);
  if (field)
    throw forbidden(`Changing ${field} needs the permission doorward:applications.write.`, field);

  // An application learns the email address and phone number of all who may enter it.
  if (after.access === 'EVERYONE' && before.access !== 'EVERYONE' && !viewer.can('users.read')) {
    throw forbidden(
      `Opening ${after.code} to everyone shows it every user, and so needs the permission doorward:users.read.`,
      'access',
    );
  }

  const dropsUnseen = <K extends Kind>(
    kind: K,
    was: readonly string[],
    is: readonly string[],
  ): boolean =>
    added(is, was).some((droppedId) => {
      const record = write.before.table(kind).get(droppedId);
      return record && !viewer.sees(kind, record);
    });
  if (
    dropsUnseen('application', before.audienceIds, after.audienceIds) ||
    dropsUnseen('role', before.roleIds, after.roleIds)
  ) {
    throw forbidden(
      'This would also remove audiences or roles that you cannot see. Leave the list out.',
    );
  }
}
