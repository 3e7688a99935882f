import type { UserRecord } from '../decision/records.js';
import type { Draft } from '../writes/draft.js';

/** The new epoch ends the tokens with the write itself; `EndedSignIns` then clears the rows. */
export function endAllSignIns(draft: Draft, user: UserRecord): UserRecord {
  draft.note({ action: 'DELETE', kind: 'signIn', key: user.username });
  return draft.update('user', user.id, { tokenEpoch: user.tokenEpoch + 1 });
}
