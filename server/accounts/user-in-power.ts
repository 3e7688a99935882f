import { Viewer } from '../administration/viewer.js';
import type { UserRecord } from '../decision/records.js';
import { demandPowerOver } from '../delegation/power-check.js';
import type { Context } from '../graphql/context.js';
import { userNamed } from '../users/named-users.js';
import type { UserInput } from '../users/user.types.js';
import type { Draft } from '../writes/draft.js';

/** The input's user, if the administrator may act on them. Whoever sets a credential can become its owner. */
export function userInPower(
  draft: Draft,
  context: Context,
  input: UserInput,
  demand: (viewer: Viewer, user: UserRecord) => void = demandPowerOver,
): UserRecord {
  const user = userNamed(draft, input);
  demand(new Viewer(draft.before, context.viewer.principal), user);
  return user;
}
