import type { Viewer } from '../administration/viewer.js';
import { mayEnter } from '../decision/holdings.js';
import type { Policy } from '../decision/policy.js';
import type { UserRecord } from '../decision/records.js';

export type UserFilter = (user: UserRecord) => boolean;

/**
 * The users whom a list may name. An owner gets those who may enter one of their applications under
 * one of the policies: otherwise an anonymous rule, which everybody has, would list the whole directory.
 */
export function knownTo(viewer: Viewer, policies: readonly Policy[]): UserFilter {
  if (viewer.can('users.read')) return () => true;
  const owned = [...viewer.ownedApplicationIds];
  return ({ id }) =>
    policies.some((policy) => {
      const user = policy.table('user').get(id);
      return owned.some((applicationId) => {
        const application = policy.table('application').get(applicationId);
        return user && application && mayEnter(policy, application, user, viewer.now);
      });
    });
}
