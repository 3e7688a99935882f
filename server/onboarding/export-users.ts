import { stringify } from 'csv-stringify/sync';
import type { Policy } from '../decision/policy.js';
import type { UserRecord } from '../decision/records.js';
import { asTextCell, writeList, writeRoleEntry } from '../import/users/user-cells.js';
import { recordsOf } from '../policy/names.js';
import { chunksOf } from '../storage/bulk.js';
import { Pacer } from '../writes/pacer.js';

const HEADER = ['username', 'displayName', 'email', 'phone', 'enabled', 'roles', 'groups'];

/** CSV that `importUsers` reads back. It holds no password and no hash. */
export async function exportUsers(policy: Policy, users: readonly UserRecord[]): Promise<string> {
  const pacer = new Pacer();
  const rowOf = (user: UserRecord): string[] => {
    const roles = user.assignments.map(({ roleId, ...period }) =>
      writeRoleEntry({ role: policy.table('role').get(roleId)?.code ?? '', period }),
    );
    const groups = recordsOf(policy, 'group', user.groupIds).map((group) => group.code);
    const { username, displayName, email, phone, enabled } = user;
    return [
      username,
      displayName,
      email,
      phone,
      String(enabled),
      writeList(roles.sort()),
      writeList(groups),
    ].map((cell) => asTextCell(cell ?? ''));
  };
  // Where the list separator is a semicolon, a spreadsheet would start a new cell after an unquoted one.
  const options = { record_delimiter: 'windows', quoted_match: /[;\t\n]/ } as const;
  // Without the byte-order mark, Excel reads UTF-8 as the local code page.
  let csv = stringify([HEADER], { ...options, bom: true });
  for (const chunk of chunksOf(users)) {
    csv += stringify(chunk.map(rowOf), options);
    await pacer.breathe();
  }
  return csv;
}
