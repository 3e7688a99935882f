import { inWorker } from '../import/in-worker.js';
import { fromPieces } from '../import/pieces.js';
import type { PolicyDocument } from './document-schema.js';
import * as Reader from './read-document.js';

const READER = new URL('./read-document.js', import.meta.url);

const SMALL_FILE = 8 * 1024;

/** Starting a worker takes far longer than reading these. A YAML anchor could make one large. */
const isSmall = (bytes: Buffer, encoding: Reader.FileHints['encoding']): boolean =>
  bytes.length <= SMALL_FILE && !encoding && !bytes.includes('&');

/** `readDocument`, without keeping decisions waiting. */
export async function readGivenDocument(
  bytes: Buffer,
  { name, encoding }: Reader.FileHints,
): Promise<PolicyDocument> {
  if (isSmall(bytes, encoding)) return Reader.readDocument(bytes, { name });
  const { users, ...rest } = await inWorker<typeof Reader, 'readPackedDocument'>(
    READER,
    'readPackedDocument',
    bytes,
    { name, encoding },
  );
  return users ? { ...rest, users: await fromPieces(users) } : rest;
}
