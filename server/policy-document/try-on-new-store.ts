import 'reflect-metadata';
import { FIRST_ADMINISTRATOR } from '../administration/bootstrap.js';
import { ensureBuiltIns } from '../administration/built-ins.js';
import { ADMINISTRATOR_ROLE } from '../administration/capabilities.js';
import { Policy } from '../decision/policy.js';
import type { Feature } from '../feature.js';
import { checkExpectations, type ExpectationResult } from '../insight/expectations.js';
import { exportsOf } from '../modules.js';
import { saveUser, setPasswordHash } from '../users/save-user.js';
import { Draft } from '../writes/draft.js';
import { workOut } from '../writes/work-out.js';
import { SYSTEM } from '../writes/write.js';
import { applyDocument } from './apply-document.js';
import { NOT_A_HASH, preparePasswords } from './document-passwords.js';
import type { PolicyDocument } from './document-schema.js';

/** Not SYSTEM, which alone may edit what is built in. */
const REQUEST = {
  action: 'applyPolicy',
  actor: { ...SYSTEM, type: 'ANONYMOUS' },
  dryRun: true,
} as const;

function newPolicy(): Policy {
  const draft = new Draft(Policy.empty(), Date.now());
  ensureBuiltIns(draft);
  const fields = { username: FIRST_ADMINISTRATOR, roles: [{ role: ADMINISTRATOR_ROLE }] };
  setPasswordHash(draft, saveUser(draft, undefined, fields), NOT_A_HASH, { mustChange: false });
  return draft.snapshot();
}

/**
 * Applies the document in memory, under the server's own guards, to the policy of a first start.
 * It returns failed expectations along with the others, and throws any other mistake.
 */
export async function tryOnNewStore({
  expectations = [],
  ...document
}: PolicyDocument): Promise<ExpectationResult[]> {
  const features = await exportsOf<Feature>('server', '.feature.js');
  const policy = newPolicy();
  const hashPassword = await preparePasswords(policy, document, true);
  const { written } = await workOut(features, REQUEST, policy, (draft) =>
    applyDocument(draft, document, { prune: false, hashPassword }),
  );
  return checkExpectations(written.write.after, expectations, written.write.now);
}
