import { inWorker } from '../import/in-worker.js';
import { Pacer } from '../writes/pacer.js';
import type { DocumentUser, PolicyDocument } from './document-schema.js';
import type * as Reader from './read-document.js';

const READER = new URL('./read-document.js', import.meta.url);

/** `readDocument`, without keeping decisions waiting. */
export async function readDocumentInWorker(
  bytes: Uint8Array,
  { name, encoding }: Reader.FileHints,
): Promise<PolicyDocument> {
  const { rest, userPieces } = await inWorker<typeof Reader, 'readPackedDocument'>(
    READER,
    'readPackedDocument',
    bytes,
    { name, encoding },
  );
  if (!userPieces) return rest;
  const pacer = new Pacer();
  const users: DocumentUser[] = [];
  for (const piece of userPieces) {
    users.push(...(JSON.parse(piece) as DocumentUser[]));
    await pacer.breathe();
  }
  return { ...rest, users };
}
