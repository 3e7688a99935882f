import { Unzip, UnzipInflate } from 'fflate';
import { SaxesParser } from 'saxes';
import { invalid, Mistake } from '../../errors/mistake.js';
import { decodeText } from '../decode-text.js';

const MAX_UNZIPPED_BYTES = 100 * 2 ** 20;
const MAX_PARTS = 2000;
const MAX_XML_DEPTH = 64;
/** Small, because each chunk may inflate a thousandfold before it can be counted. */
const CHUNK_BYTES = 16 * 1024;
const WANTED = /^xl\/(workbook|sharedstrings|styles|worksheets\/[^/]+|_rels\/workbook)\.xml/;

export const damagedWorkbook = (): Mistake =>
  invalid('The file is not a readable .xlsx workbook. Save it again as .xlsx or CSV.');

/** The XML parts of a workbook by lower-case name. The sizes that it declares are not trusted. */
export function unzipWorkbook(bytes: Uint8Array): Map<string, Buffer> {
  const parts = new Map<string, Buffer>();
  let [size, begun] = [0, 0];
  const tooLarge = (): Mistake =>
    invalid(`The workbook is too large: the limit is ${MAX_UNZIPPED_BYTES / 2 ** 20} MB unzipped.`);
  const unzip = new Unzip((file) => {
    const name = file.name.toLowerCase().replaceAll('\\', '/');
    if (!WANTED.test(name)) return;
    if (++begun > MAX_PARTS || (file.originalSize ?? 0) > MAX_UNZIPPED_BYTES) throw tooLarge();
    const chunks: Uint8Array[] = [];
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      size += chunk.length;
      if (size > MAX_UNZIPPED_BYTES) throw tooLarge();
      chunks.push(chunk);
      if (isLast) parts.set(name, Buffer.concat(chunks));
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  try {
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
      unzip.push(bytes.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= bytes.length);
    }
  } catch (error) {
    throw error instanceof Mistake ? error : damagedWorkbook();
  }
  if (parts.size < begun) throw damagedWorkbook();
  return parts;
}

export interface XmlVisitor {
  /** `path` is the names of the open elements, without prefixes, the innermost last. */
  open?: (name: string, attributes: Record<string, string>, path: readonly string[]) => void;
  text?: (text: string, path: readonly string[]) => void;
  close?: (name: string) => void;
}

/** The parser knows no DTD, so no entity is ever expanded or fetched. */
export function walkXml(part: Buffer | undefined, visitor: XmlVisitor): void {
  if (!part) return;
  const parser = new SaxesParser();
  const path: string[] = [];
  parser.on('opentag', ({ name, attributes }) => {
    const local = name.slice(name.indexOf(':') + 1);
    if (path.push(local) > MAX_XML_DEPTH) throw damagedWorkbook();
    visitor.open?.(local, attributes, path);
  });
  parser.on('closetag', () => {
    const name = path.pop() ?? '';
    visitor.close?.(name);
  });
  parser.on('text', (text) => visitor.text?.(text, path));
  parser.on('cdata', (text) => visitor.text?.(text, path));
  parser.on('error', () => {
    throw damagedWorkbook();
  });
  parser.write(decodeText(part, { encoding: 'utf-8' })).close();
}
