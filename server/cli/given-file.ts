import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { EXIT, Failure } from './exit-codes.js';

export const ENCODING_OPTION = [
  '--encoding <name>',
  "the file's encoding, such as gbk, where it cannot be detected",
] as const;

/** The bytes at `path`; `-` is standard input. */
export function readGiven(path: string): Promise<Buffer> {
  if (path === '-') return buffer(process.stdin);
  return readFile(path).catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === 'ENOENT' ? 'there is no such file' : error.message;
    throw new Failure(`Cannot read ${path}: ${cause}.`, EXIT.usage);
  });
}

/** A GraphQL `FileInput`. The server gets the bytes as they were saved, and decodes them itself. */
export async function fileInput(path: string, encoding: string | undefined): Promise<object> {
  const base64 = (await readGiven(path)).toString('base64');
  return { name: path === '-' ? null : basename(path), base64, encoding };
}
