import type { ApplicationRecord, Records } from '../decision/records.js';
import type { Context } from '../graphql/context.js';
import { findInApplication, type LocalKind } from '../policy/names.js';
import { Draft } from '../writes/draft.js';
import { expectVersion } from '../writes/expect-version.js';

export const applicationOfInput = (
  draft: Draft,
  input: { application: string },
): ApplicationRecord => draft.lookup.one('application', input.application, 'application');

/** The application that an input names, and the thing in it that its field called `kind` names. */
export function namedIn<K extends LocalKind>(
  draft: Draft,
  kind: K,
  input: { application: string; expectedVersion?: number | null } & Record<K, string>,
): [ApplicationRecord, Records[K]] {
  const application = applicationOfInput(draft, input);
  const record = draft.lookup.oneIn(application, kind, input[kind], kind);
  return [application, expectVersion(record, input.expectedVersion)];
}

/** For queries: nothing, rather than an error, if either name is unknown. */
export function findIn<K extends LocalKind>(
  context: Context,
  code: string,
  kind: K,
  name: string,
): Records[K] | undefined {
  const application = context.lookup.find('application', code);
  return application && findInApplication(context.policy, kind, application.id, name);
}
