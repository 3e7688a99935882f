import { randomUUID, subtle } from 'node:crypto';
import type { EntityManager } from 'typeorm';
import { deleteRows, insertRows, selectRows } from '../storage/bulk.js';
import type { Write } from '../writes/write.js';
import { KeptFileEntity, KeptFilePartEntity } from './kept-file.entity.js';

export const KEPT_PER_KIND = 10;
const PART_BYTES = 1024 * 1024;

type Origin = Omit<KeptFileEntity, 'id' | 'sequence' | 'size' | 'sha256'>;

/** The newest first. */
export const keptFilesOf = (
  manager: EntityManager,
  applicationId: string,
): Promise<KeptFileEntity[]> =>
  manager.find(KeptFileEntity, { where: { applicationId }, order: { sequence: 'DESC' } });

/** Keeps an imported file, unless it is the one imported last, and forgets the oldest. */
export async function keepFile(
  transaction: EntityManager,
  origin: Origin,
  bytes: Buffer,
): Promise<void> {
  const sha256 = Buffer.from(await subtle.digest('SHA-256', bytes)).toString('hex');
  const all = await keptFilesOf(transaction, origin.applicationId);
  const earlier = all.filter(({ kind }) => kind === origin.kind);
  if (earlier[0]?.sha256 === sha256) return;
  const [id, sequence] = [randomUUID(), (all[0]?.sequence ?? 0) + 1];
  await insertRows(transaction, KeptFileEntity, [
    { ...origin, id, sequence, size: bytes.length, sha256 },
  ]);
  const parts = Array.from({ length: Math.ceil(bytes.length / PART_BYTES) }, (_, position) => ({
    fileId: id,
    position,
    bytes: bytes.subarray(position * PART_BYTES, (position + 1) * PART_BYTES),
  }));
  await insertRows(transaction, KeptFilePartEntity, parts);
  await forget(transaction, earlier.slice(KEPT_PER_KIND - 1));
}

/** Null if the file has been forgotten since it was listed. */
export async function keptBytes(
  manager: EntityManager,
  file: KeptFileEntity,
): Promise<Buffer | null> {
  const parts = await selectRows(
    manager,
    KeptFilePartEntity,
    'WHERE `fileId` = ? ORDER BY `position`',
    [file.id],
  );
  const bytes = Buffer.concat(parts.map((part) => part.bytes as Buffer));
  return bytes.length === file.size ? bytes : null;
}

export async function forgetFilesOfDeletedApplications(
  write: Write,
  transaction: EntityManager,
): Promise<void> {
  for (const { id, after } of write.records.application) {
    if (!after) await forget(transaction, await keptFilesOf(transaction, id));
  }
}

async function forget(transaction: EntityManager, files: readonly KeptFileEntity[]): Promise<void> {
  const ids = files.map(({ id }) => id);
  await deleteRows(transaction, KeptFilePartEntity, 'fileId', ids);
  await deleteRows(transaction, KeptFileEntity, 'id', ids);
}
