import { createHmac, randomInt } from 'node:crypto';
import type { UserRecord } from '../decision/records.js';
import type { Services } from '../services.js';
import { deleteRows, insertRows } from '../storage/bulk.js';
import type { Draft } from '../writes/draft.js';
import { RecoveryCodeEntity } from './account.entity.js';

const HOW_MANY = 10;
/** Without the letters and digits that are mistaken for each other. */
const ALPHABET = 'abcdefghjkmnpqrstuvwxyz23456789';

const randomGroup = (): string =>
  Array.from({ length: 5 }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');

export class RecoveryCodes {
  constructor(private readonly services: Services) {}

  /** The new codes, which are shown once. */
  replace(draft: Draft, user: UserRecord): string[] {
    const codes = Array.from({ length: HOW_MANY }, () => `${randomGroup()}-${randomGroup()}`);
    draft.note({ action: 'CREATE', kind: 'recoveryCodes', key: user.username });
    draft.also(async (transaction) => {
      await deleteRows(transaction, RecoveryCodeEntity, 'userId', [user.id]);
      await insertRows(
        transaction,
        RecoveryCodeEntity,
        codes.map((code) => this.rowOf(user, code)),
      );
    });
    return codes;
  }

  async spend(user: UserRecord, code: string): Promise<boolean> {
    const { affected } = await this.services.database.transaction((transaction) =>
      transaction.delete(RecoveryCodeEntity, this.rowOf(user, code)),
    );
    return affected === 1;
  }

  countLeft(user: UserRecord): Promise<number> {
    return this.services.database.reader.countBy(RecoveryCodeEntity, { userId: user.id });
  }

  /** Keyed, since a code is short enough to be found from a plain hash. */
  private rowOf({ id }: UserRecord, code: string): RecoveryCodeEntity {
    const hash = createHmac('sha256', this.services.secrets.deriveKey('recovery codes'))
      .update(`${id} ${code.toLowerCase().replaceAll('-', '')}`)
      .digest('base64url');
    return { userId: id, hash };
  }
}
