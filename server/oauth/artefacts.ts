import { IsNull } from 'typeorm';
import { hashSecret } from '../secrets/random-secrets.js';
import type { Services } from '../services.js';
import { insertRows } from '../storage/bulk.js';
import { ArtefactEntity, type ArtefactKind } from './artefact.entity.js';

/** Two tabs that refresh at once both get through; a later reuse is taken for theft. */
const REFRESH_GRACE = 10_000;

export const isSpent = ({ kind, consumedAt }: ArtefactEntity): boolean =>
  consumedAt !== null && (kind !== 'RefreshToken' || Date.now() - consumedAt > REFRESH_GRACE);

export class Artefacts {
  constructor(private readonly services: Services) {}

  save(value: string, artefact: Omit<ArtefactEntity, 'hash' | 'consumedAt'>): Promise<void> {
    const row = { ...artefact, hash: hashSecret(value), consumedAt: null };
    return this.services.database.transaction((transaction) =>
      insertRows(transaction, ArtefactEntity, [row]),
    );
  }

  async find(kind: ArtefactKind, value: string): Promise<ArtefactEntity | undefined> {
    const where = { kind, hash: hashSecret(value) };
    return (await this.services.database.reader.findOneBy(ArtefactEntity, where)) ?? undefined;
  }

  /** Of any number of concurrent calls, one gets true. */
  async consume(value: string): Promise<boolean> {
    const unused = { hash: hashSecret(value), consumedAt: IsNull() };
    const { affected } = await this.services.database.transaction((transaction) =>
      transaction.update(ArtefactEntity, unused, { consumedAt: Date.now() }),
    );
    return affected === 1;
  }
}
