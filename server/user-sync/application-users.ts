import { mayEnter } from '../decision/holdings.js';
import type { ApplicationRecord, UserRecord } from '../decision/records.js';
import {
  connectionOf,
  pageRequestOf,
  type Connection,
  type PageArgs,
} from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import { Pacer } from '../writes/pacer.js';

const IDS_AT_A_TIME = 2000;

/** By id, which never changes: whatever is edited meanwhile, paging misses nobody who stays. */
export async function usersOfApplication(
  { policy, services }: Context,
  application: ApplicationRecord,
  args: PageArgs,
): Promise<Connection<UserRecord>> {
  const request = pageRequestOf(args);
  const [users, now, pacer] = [policy.table('user'), Date.now(), new Pacer()];

  const found: UserRecord[] = [];
  let after: string | undefined = request.after;
  while (after !== undefined && found.length <= request.size) {
    const rows: { id: string }[] = await services.database.reader.query(
      'SELECT id FROM users WHERE id > ? ORDER BY id LIMIT ?',
      [after, IDS_AT_A_TIME],
    );
    for (const { id } of rows) {
      const user = users.get(id);
      if (user && mayEnter(policy, application, user, now)) found.push(user);
    }
    after = rows[IDS_AT_A_TIME - 1]?.id;
    await pacer.breathe();
  }

  const count = async (): Promise<number> => {
    let total = 0;
    for (const user of users.values()) {
      if (mayEnter(policy, application, user, now)) total++;
      await pacer.breathe();
    }
    return total;
  };
  return connectionOf(found, request, ({ id }) => id, count);
}
