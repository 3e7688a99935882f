import iconv from 'iconv-lite';
import { isUtf8 } from 'node:buffer';
import { invalid } from '../errors/mistake.js';
import { guessCodePage, isAccidentalUtf8 } from './guess-code-page.js';
import { placeOf } from './text-position.js';

const MAX_FILE_BYTES = 32 * 1024 * 1024;

export interface GivenFile {
  readonly name?: string | null;
  readonly text?: string | null;
  readonly base64?: string | null;
}

export interface DecodeOptions {
  /** Settles a file that does not mark its encoding. A byte-order mark still wins. */
  readonly encoding?: string | null;
}

const BYTE_ORDER_MARKS = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
  ['gb18030', [0x84, 0x31, 0x95, 0x33]],
] as const;

const tooLarge = (): Error =>
  invalid(`The file is too large: the limit is ${MAX_FILE_BYTES / 2 ** 20} MB.`);

export function fileBytes({ text, base64 }: GivenFile): Buffer {
  if ((text == null) === (base64 == null)) {
    throw invalid('Give the file as one of "text" and "base64".');
  }
  const bytes = text == null ? fromBase64(base64 ?? '') : Buffer.from(text);
  if (bytes.length > MAX_FILE_BYTES) throw tooLarge();
  return bytes;
}

function fromBase64(given: string): Buffer {
  const base64 = given.replace(/^data:[^,]{0,200};base64,/, '').replace(/\s+/g, '');
  if (base64.length > Math.ceil(MAX_FILE_BYTES / 3) * 4) throw tooLarge();
  const digits = base64.replace(/={1,2}$/, '');
  // Node's decoder skips what it does not know, which would corrupt the file without a word.
  if (/[^\w+/-]/.test(digits) || digits.length % 4 === 1) {
    throw invalid('This is not base64. Send plain text as "text".', 'base64');
  }
  return Buffer.from(digits, 'base64');
}

/** The text of a file as people save it, without its byte-order mark and with `\n` line ends. */
export function decodeText(bytes: Uint8Array, options: DecodeOptions = {}): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const chosen = options.encoding?.trim();
  if (chosen && (!iconv.encodingExists(chosen) || /^(base64|hex)$/i.test(chosen))) {
    throw invalid(`Unknown encoding "${options.encoding}". Try utf-8, gbk, big5 or windows-1252.`);
  }
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, i) => buffer[i] === byte));
  const encoding = marked?.[0] ?? (chosen || detectEncoding(buffer));
  const text = iconv.decode(buffer, encoding).replace(/^\uFEFF+/, '');
  if (text.includes('\0')) {
    const place = placeOf(text, text.indexOf('\0'));
    throw invalid(`This is not a text file: it has a NUL character at ${place}.`);
  }
  // Unicode can spell U+FFFD itself; anywhere else it stands for bytes that make no character.
  if (text.includes('\uFFFD') && !(/^utf/i.test(encoding) && isIntact(buffer, encoding))) {
    throw invalid(
      `The file is not valid ${encoding} at ${placeOf(text, text.indexOf('\uFFFD'))}. ` +
        'Save it as UTF-8, or name its encoding with the "encoding" option.',
    );
  }
  // DOS tools end a file with Ctrl-Z.
  return unfenced((text.endsWith('\x1a') ? text.slice(0, -1) : text).replace(/\r\n?/g, '\n'));
}

/** Text copied from Markdown with its code fence. The lines keep their numbers. */
function unfenced(text: string): string {
  const opening = /^```\w*(?=\n)/.exec(text)?.[0];
  const body = opening && text.trimEnd();
  return body?.endsWith('\n```') ? body.slice(opening?.length, -3) : text;
}

const isIntact = (bytes: Buffer, encoding: string): boolean =>
  !/^utf-?8$/i.test(encoding) || isUtf8(bytes);

function detectEncoding(bytes: Buffer): string {
  const utf16 = bytes.includes(0) && utf16ByteOrder(bytes);
  if (utf16) return utf16;
  if (isUtf8(bytes)) return isAccidentalUtf8(bytes) ? guessCodePage(bytes) : 'utf-8';
  return isDamagedUtf8(bytes) ? 'utf-8' : guessCodePage(bytes);
}

/** Every format read here has ASCII punctuation, whose high bytes in UTF-16 are zero. */
function utf16ByteOrder(bytes: Buffer): string | undefined {
  const length = Math.min(bytes.length, 65_536);
  let lead = 0;
  for (let i = 0; i + 1 < length; i += 2) {
    lead += Number(bytes[i + 1] === 0) - Number(bytes[i] === 0);
  }
  const isArchive = bytes.toString('latin1', 0, 4) === 'PK\x03\x04';
  if (isArchive) throw invalid('This is not a text file, but a zip archive or an Office document.');
  if (Math.abs(lead) * 50 < length || Math.abs(lead) < 2) return undefined;
  return lead > 0 ? 'utf-16le' : 'utf-16be';
}

/** A few stray bytes must not turn a whole UTF-8 file into another code page's gibberish. */
function isDamagedUtf8(bytes: Buffer): boolean {
  const wide = bytes.toString('utf8', 0, 2 ** 20).replace(/[\0-\x7f]+/g, '');
  const intact = wide.replaceAll('\uFFFD', '').length;
  return intact >= 4 && intact >= 3 * (wide.length - intact);
}
