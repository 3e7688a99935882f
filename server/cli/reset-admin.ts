import { removeSecondFactor } from '../accounts/second-factors.js';
import { FIRST_ADMINISTRATOR, randomPassword } from '../administration/bootstrap.js';
import { ADMINISTRATOR_ROLE } from '../administration/capabilities.js';
import { readConfig } from '../config/config.js';
import { findUser } from '../decision/identify.js';
import { SETTINGS_ID, type UserRecord } from '../decision/records.js';
import { enqueueLogoutNotices } from '../deliveries/logout-notices.js';
import { parse } from '../policy/fields.js';
import { Services } from '../services.js';
import { EndedSignIns } from '../sign-ins/ended-sign-ins.js';
import { addAssignments, assignmentOf } from '../users/assignments.js';
import { hashNewPassword } from '../users/passwords.js';
import { saveUser, setPasswordHash, userFields } from '../users/save-user.js';
import type { Draft } from '../writes/draft.js';
import { SYSTEM } from '../writes/write.js';
import { expectEmbeddedStore } from './existing-store.js';
import { Failure } from './exit-codes.js';
import { readGiven } from './given-file.js';
import { report, say } from './terminal.js';

export interface ResetOptions {
  readonly passwordStdin?: boolean;
  readonly json?: boolean;
}

/** Mends every way of being locked out: deleted, disabled, demoted, or short of either factor. */
function restore(draft: Draft, username: string, passwordHash: string): UserRecord {
  if (!draft.table('settings').get(SETTINGS_ID)) {
    throw new Failure('This store has not been set up. Start the server once.');
  }
  const existing = findUser(draft, username);
  const fields = existing ? { enabled: true } : parse(userFields, { username });
  const role = draft.lookup.one('role', ADMINISTRATOR_ROLE);
  const user = addAssignments(draft, saveUser(draft, existing, fields), [
    assignmentOf(role.id, {}),
  ]);
  return setPasswordHash(draft, removeSecondFactor(draft, user), passwordHash, {
    mustChange: false,
  });
}

export async function resetAdmin(name: string | undefined, options: ResetOptions): Promise<void> {
  const config = readConfig(process.env);
  if (!config.databaseUrl) expectEmbeddedStore(config);
  const given = options.passwordStdin
    ? (await readGiven('-')).toString().replace(/\r?\n$/, '')
    : undefined;
  const password = given ?? randomPassword();
  const hash = await hashNewPassword(password);

  const services = await Services.open(config);
  try {
    // No feature is started here. The server delivers what this queues.
    services.get(EndedSignIns).listen(enqueueLogoutNotices);
    const actor = { ...SYSTEM, name: 'command line' };
    const { result } = await services.writer.write({ action: 'resetAdmin', actor }, (draft) =>
      restore(draft, name ?? FIRST_ADMINISTRATOR, hash),
    );
    const { username } = result;
    report(options, { username, password: given === undefined ? password : null }, () => {
      say(`${username} is an enabled administrator, signed out everywhere, with no second factor.`);
      if (given === undefined) say(`Password: ${password} (shown only once)`);
    });
  } finally {
    await services.close();
  }
}
