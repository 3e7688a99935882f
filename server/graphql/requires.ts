import { GraphQLError } from 'graphql';
import { Extensions } from 'type-graphql';
import type { Capability } from '../administration/capabilities.js';
import type { Viewer } from '../administration/viewer.js';

const OR_OWNER = ' or owner';

/**
 * - `… or owner` also admits whoever owns some application; the resolver then keeps to what
 *   `viewer.sees`.
 * - `any credential` leaves the finer rules to the service.
 * - `parent` is for plain values, which whoever got hold of them may read.
 */
export type Requirement =
  Capability | `${Capability}${typeof OR_OWNER}` | 'any credential' | 'parent';

/** Declares who may use a field, or every field of a type. A field with no declaration is refused. */
export const Requires = (requirement: Requirement): ReturnType<typeof Extensions> =>
  Extensions({ requires: requirement });

export const forbiddenError = (message: string): GraphQLError =>
  new GraphQLError(message, { extensions: { code: 'FORBIDDEN' } });

export const unauthenticatedError = (message: string): GraphQLError =>
  new GraphQLError(message, { extensions: { code: 'UNAUTHENTICATED', http: { status: 401 } } });

export const badInputError = (message: string): GraphQLError =>
  new GraphQLError(message, { extensions: { code: 'BAD_USER_INPUT' } });

/** Throws unless the viewer meets the requirement of the field called `name`. */
export function demand(viewer: Viewer, requirement: Requirement | undefined, name: string): void {
  if (requirement === undefined) throw forbiddenError(`${name} declares no permission.`);
  if (viewer.principal.kind === 'anonymous') {
    throw unauthenticatedError(`${name} needs an Authorization header.`);
  }
  if (requirement === 'parent' || requirement === 'any credential') return;
  const capability = requirement.replace(OR_OWNER, '') as Capability;
  if (viewer.can(capability)) return;
  if (requirement.endsWith(OR_OWNER) && viewer.ownedApplicationIds.size > 0) return;
  throw forbiddenError(`${name} needs the permission doorward:${capability}.`);
}
