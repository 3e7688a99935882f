import { saveExclusiveRoles } from '../delegation/exclusive-roles.js';
import { checkExpectations, problemsOf } from '../insight/expectations.js';
import { saveRole } from '../roles/save-role.js';
import { saveSettings } from '../settings/save-settings.js';
import type { Draft } from '../writes/draft.js';
import { applyApplications, declareApplications } from './apply-applications.js';
import { applyGroups } from './apply-groups.js';
import { applyUsers } from './apply-users.js';
import { listedByCode, pruneUnlisted, type Applying } from './applying.js';
import type { PasswordHasher } from './document-passwords.js';
import type { PolicyDocument } from './document-schema.js';
import { Problems, withPlaces } from './problems.js';

export interface ApplyOptions {
  readonly prune: boolean;
  readonly hashPassword: PasswordHasher;
}

/** Edits the draft to say what the document says. It does no I/O of its own. */
export async function applyDocument(
  draft: Draft,
  document: PolicyDocument,
  { prune, hashPassword }: ApplyOptions,
): Promise<void> {
  const problems = new Problems();
  const applying = { draft, problems, prune };

  // Applications and roles name each other, so both exist before either is filled in.
  await declareApplications(applying, document.applications);
  await declareRoles(applying, document.roles);
  problems.throwIfAny();

  await applyApplications(applying, document.applications);
  await problems.each(document.roles, ['roles'], (role) =>
    saveRole(draft, draft.lookup.one('role', role.code), role),
  );
  await applyGroups(applying, document.groups);
  await applyUsers(applying, document.users, hashPassword);
  const { exclusiveRoles, settings, expectations } = document;
  if (exclusiveRoles) await problems.within([], () => saveExclusiveRoles(draft, exclusiveRoles));
  if (settings) saveSettings(draft, settings);
  problems.throwIfAny();

  if (!expectations) return;
  const unmet = problemsOf(checkExpectations(draft.snapshot(), expectations, draft.now));
  if (unmet.length > 0) throw withPlaces(unmet);
}

async function declareRoles(applying: Applying, roles: PolicyDocument['roles']): Promise<void> {
  const { draft, problems } = applying;
  await pruneUnlisted(applying, 'role', draft.table('role').values(), listedByCode(roles));
  await problems.each(roles, ['roles'], ({ code }) =>
    saveRole(draft, draft.lookup.find('role', code), { code }),
  );
}
