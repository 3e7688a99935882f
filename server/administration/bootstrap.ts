import { randomBytes } from 'node:crypto';
import { createApiKey } from '../api-keys/save-api-key.js';
import { SETTINGS_ID } from '../decision/records.js';
import { Mistake } from '../errors/mistake.js';
import { StartupError } from '../errors/startup-error.js';
import type { Services } from '../services.js';
import { hashNewPassword } from '../users/passwords.js';
import { saveUser, setPasswordHash } from '../users/save-user.js';
import { SYSTEM } from '../writes/write.js';
import { ensureBuiltIns } from './built-ins.js';
import { ADMINISTRATOR_ROLE } from './capabilities.js';

export const FIRST_ADMINISTRATOR = 'admin';

export const randomPassword = (): string => randomBytes(15).toString('base64url');

/** Returns the first administrator's password, if this call made one up. */
export async function bootstrap({ config, writer }: Services): Promise<string | undefined> {
  const { result } = await writer.write({ action: 'setUp', actor: SYSTEM }, async (draft) => {
    const isFirstStart = !draft.table('settings').get(SETTINGS_ID);
    ensureBuiltIns(draft);
    if (!isFirstStart) return undefined;

    const password = config.adminPassword ?? randomPassword();
    const admin = saveUser(draft, undefined, {
      username: FIRST_ADMINISTRATOR,
      roles: [{ role: ADMINISTRATOR_ROLE }],
    });
    const hash = await hashNewPassword(password).catch((error: unknown) => {
      if (!(error instanceof Mistake)) throw error;
      throw new StartupError(`DOORWARD_ADMIN_PASSWORD cannot be used. ${error.message}`);
    });
    setPasswordHash(draft, admin, hash, { mustChange: false });
    if (config.adminApiKey) {
      createApiKey(
        draft,
        { name: 'first-admin-key', roles: [ADMINISTRATOR_ROLE] },
        config.adminApiKey,
      );
    }
    return config.adminPassword ? undefined : password;
  });
  return result;
}
