import type { Capability } from '../administration/capabilities.js';
import type { ApplicationRecord } from '../decision/records.js';
import type { Context } from '../graphql/context.js';
import { forbiddenError } from '../graphql/requires.js';
import { Lookup } from '../policy/lookup.js';

/** An application that the viewer owns, or sees and has the capability for. */
export function applicationToAsk(
  context: Context,
  code: string,
  capability: Capability,
): ApplicationRecord {
  const application = context.lookup.one('application', code, 'application');
  if (context.viewer.canIn(application.id, capability)) return application;
  throw forbiddenError(
    `Asking about ${application.code} needs the permission doorward:${capability}.`,
  );
}

/** The one with this code, or with none given, all that the viewer may ask about. */
export function applicationsToAsk(
  context: Context,
  code: string | null | undefined,
  capability: Capability,
): ApplicationRecord[] {
  if (code != null) return [applicationToAsk(context, code, capability)];
  return context.allVisible('application').filter(({ id }) => context.viewer.canIn(id, capability));
}

/** Also finds a user by their exact name for a viewer who may not list users, and so gets no hints. */
export function lookupWithUser(context: Context, name: string | null | undefined): Lookup {
  const named =
    name == null ? undefined : new Lookup(context.policy, () => true).find('user', name);
  return new Lookup(
    context.policy,
    (kind, record) => record.id === named?.id || context.viewer.sees(kind, record),
  );
}
