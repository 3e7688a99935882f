import iconv from 'iconv-lite';
import { invalid } from '../errors/mistake.js';
import { COMMON_IN_BIG5, COMMON_IN_GBK } from './common-hanzi.js';

// Each reading of the bytes gets a cost: roughly how surprising its characters are, as -ln(p).

interface Reading {
  readonly encoding: string;
  readonly text: string;
  readonly cost: number;
  /** False when even the best reading is gibberish: the file is in some other code page. */
  readonly plausible: boolean;
}

const SAMPLE_BYTES = 16_384;
/** The winner must be some twenty times as likely as the runner-up. */
const CLEAR_LEAD = 3;
const ASCII_LETTER_COST = 3;

const isAsciiLetter = (char = ''): boolean => /[a-z]/i.test(char);
const isWide = (char = ''): boolean => char > '\x7f';

/** Tells GBK, Big5 and Windows-1252 apart, and refuses to guess between close readings. */
export function guessCodePage(bytes: Buffer): string {
  const sample = sampleOf(bytes);
  const readings = [
    readChinese(sample, 'gb18030', gbkCost),
    readChinese(sample, 'big5', big5Cost),
    readWestern(sample),
  ].sort((a, b) => a.cost - b.cost);
  const [best, next] = readings as [Reading, Reading, Reading];
  const remedy = 'Save it as UTF-8, or name its encoding with the "encoding" option';
  if (!best.plausible) {
    throw invalid(
      `The file's encoding is not UTF-8, UTF-16, GBK, Big5 or Windows-1252. ${remedy}, such as shift_jis, euc-kr or windows-1251.`,
    );
  }
  if (next.cost - best.cost < CLEAR_LEAD && next.text !== best.text) {
    throw invalid(
      `The file's encoding is ambiguous: it reads ${quote(best)} and ${quote(next)}. ${remedy}.`,
    );
  }
  return best.encoding;
}

/** A name or two in GBK can be valid UTF-8, and then reads as a jumble of unrelated alphabets. */
export function isAccidentalUtf8(bytes: Buffer): boolean {
  if (bytes.length > SAMPLE_BYTES || bytes.some((byte) => byte >= 0xe0)) return false;
  const words = bytes.toString().match(/[^\0-\x7f]+/g) ?? [];
  const alphabets = ['Latin', 'Cyrillic', 'Greek', 'Hebrew', 'Arabic', 'Armenian', 'Thaana'].map(
    (script) => new RegExp(`^[\\p{scx=${script}}\\p{sc=Common}\\p{sc=Inherited}]+$`, 'u'),
  );
  const isJumble = (word: string): boolean => !alphabets.some((one) => one.test(word));
  const isChinese = (word: string): boolean =>
    /[^\0-\xff]./.test(word) &&
    [...iconv.decode(Buffer.from(word), 'gbk')].every((char) => COMMON_IN_GBK.has(char));
  return words.length > 0 && words.every((word) => isJumble(word) || isChinese(word));
}

/** The parts that are not ASCII, cut only at spaces and line ends, which no character contains. */
function sampleOf(bytes: Buffer): Buffer {
  const words: string[] = [];
  let length = 0;
  for (const [word] of bytes.toString('latin1').matchAll(/[^\n\r\t ",]+/g)) {
    if (!/[\x80-\xff]/.test(word)) continue;
    words.push(word);
    length += word.length;
    if (length > SAMPLE_BYTES) break;
  }
  if (length > 64 * SAMPLE_BYTES) throw invalid('This is not a text file.');
  return Buffer.from(words.join(' '), 'latin1');
}

function quote({ encoding, text }: Reading): string {
  const excerpt = /[a-z]{0,8}[^\0-\x7f]\S{0,11}/i.exec(text)?.[0];
  return `"${excerpt}" in ${encoding === 'gb18030' ? 'gbk' : encoding}`;
}

type CharacterCost = (char: string, lead: number, trail: number) => number;

const gbkCost: CharacterCost = (char, lead, trail) => {
  if (COMMON_IN_GBK.has(char)) return 6.5;
  if (COMMON_IN_BIG5.has(char)) return 10;
  if (trail < 0xa1) return 15;
  if (lead === 0xa1 || lead === 0xa3) return 9;
  if (lead >= 0xb0 && lead <= 0xd7) return 10;
  return lead >= 0xd8 && lead <= 0xf7 ? 12 : 15;
};

const big5Cost: CharacterCost = (char, lead) => {
  if (COMMON_IN_BIG5.has(char)) return 6.5;
  if (lead === 0xa1) return 9;
  if (lead >= 0xa4 && lead <= 0xc6) return 10.5;
  return lead >= 0xc9 && lead <= 0xf9 ? 14 : 16;
};

function readChinese(sample: Buffer, encoding: string, costOf: CharacterCost): Reading {
  const text = iconv.decode(sample, encoding);
  const chars = [...text];
  let [cost, ownCost, count, highestLead] = [0, 0, 0, 0];
  chars.forEach((char, i) => {
    if (!isWide(char)) {
      if (isAsciiLetter(char)) cost += ASCII_LETTER_COST;
      return;
    }
    const [lead = 0, trail = 0] = iconv.encode(char, encoding);
    highestLead = Math.max(highestLead, lead);
    ownCost += char === '\uFFFD' ? 40 : costOf(char, lead, trail);
    count += 1;
    cost += 2.5 * [chars[i - 1], chars[i + 1]].filter((one) => isAsciiLetter(one)).length;
  });
  // Korean shares GBK's codes from B0 to C8, where it reads as mostly uncommon characters.
  const mayBeKorean =
    encoding !== 'big5' && count >= 5 && ownCost >= 8.25 * count && highestLead <= 0xc8;
  const plausible = !mayBeKorean && ownCost <= (count < 5 ? 13 : 11) * count;
  return { encoding, text, cost: cost + ownCost, plausible };
}

function westernCost(char: string): number {
  if ('éèàáíóúñüöäçãêßåø'.includes(char)) return 3;
  if (/[à-öø-ÿœšž’‘“”–—…€«»°£\xa0]/.test(char)) return 4.5;
  if (/[À-ÖØ-ÞŒŠŽ©®™•·¿¡ºª§]/.test(char)) return 5.5;
  return char === '\uFFFD' ? 40 : 8;
}

function readWestern(sample: Buffer): Reading {
  const text = iconv.decode(sample, 'windows-1252');
  let [cost, count, crowded] = [0, 0, 0];
  [...text].forEach((char, i) => {
    if (!isWide(char)) {
      if (isAsciiLetter(char)) cost += ASCII_LETTER_COST;
      return;
    }
    const [before = '', after = ''] = [text[i - 1], text[i + 1]];
    count += 1;
    cost += westernCost(char);
    // Western words are mostly ASCII, with no capital or symbol in their middle.
    if (isWide(before)) cost += 3;
    if (/[@\\^_`|~]/.test(after)) cost += 4;
    if (isWide(before) && isWide(after)) crowded += 1;
    if (/\p{Ll}/u.test(before) && /\p{Lu}/u.test(char)) cost += 4;
    if (/[^\p{L}’‘–—·\xa0]/u.test(char) && /\p{L}{2}/u.test(before + after)) cost += 3;
  });
  return { encoding: 'windows-1252', text, cost, plausible: crowded * 4 < count };
}
