import type { UserRecord } from '../decision/records.js';
import { conflict } from '../errors/mistake.js';
import type { Services } from '../services.js';
import { actorOf, type Visitor } from '../sign-ins/visitor.js';
import type { Draft } from '../writes/draft.js';

/** A person's change to their own account. What they proved counts only within its epoch. */
export async function writeOwn<T>(
  { services, visitor }: { services: Services; visitor: Visitor },
  user: UserRecord,
  action: string,
  edit: (draft: Draft, user: UserRecord) => T,
): Promise<T> {
  const request = { action, actor: actorOf(user, visitor) };
  const { result } = await services.writer.write(request, (draft) => {
    const current = draft.table('user').get(user.id);
    if (current?.tokenEpoch !== user.tokenEpoch || current.totpSecret !== user.totpSecret) {
      throw conflict('The account has changed meanwhile.');
    }
    return edit(draft, current);
  });
  return result;
}
