import { styleText } from 'node:util';

export type Style = 'green' | 'yellow' | 'red' | 'dim' | 'bold';

const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const QUIET_SECONDS = 5;
const SECONDS_BETWEEN_LINES = 10;

/** Stored text must not be able to drive the terminal, or to pass for a line of its own. */
const inert = (text: string): string =>
  text.replace(
    /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

function write(stream: NodeJS.WriteStream, text: string, style?: Style): void {
  const isStyled = style && stream.isTTY && stream.hasColors();
  stream.write(`${isStyled ? styleText(style, inert(text), { stream }) : inert(text)}\n`);
}

/** One line of a command's result. */
export const say = (text = '', style?: Style): void => write(process.stdout, text, style);

/** One line that is no part of the result. */
export const remark = (text: string, style?: Style): void => write(process.stderr, text, style);

/** Prints the result as JSON if that was asked for, and otherwise as `show` does. */
export function report<T>(
  { json }: { json?: boolean },
  result: T,
  show: (result: T) => void,
): void {
  if (json) process.stdout.write(`${JSON.stringify(result, null, 2)}\n`);
  else show(result);
}

export const numberText = (count: number): string => count.toLocaleString('en');

export const counted = (count: number, noun: string): string =>
  `${numberText(count)} ${noun}${count === 1 ? '' : 's'}`;

/** Shows that long work goes on: as a spinner in a terminal, and as occasional lines in a log. */
export async function withProgress<T>(label: string, work: Promise<T>): Promise<T> {
  const { stderr } = process;
  const started = Date.now();
  let [turns, nextLineAt] = [0, QUIET_SECONDS];
  const timer = setInterval(() => {
    const seconds = Math.floor((Date.now() - started) / 1000);
    if (stderr.isTTY) {
      stderr.write(`\r${SPINNER[turns++ % SPINNER.length]} ${inert(label)}… ${seconds} s`);
    } else if (seconds >= nextLineAt) {
      remark(`${label}… ${seconds} s`);
      nextLineAt += SECONDS_BETWEEN_LINES;
    }
  }, 200);
  try {
    return await work;
  } finally {
    clearInterval(timer);
    if (turns > 0) stderr.write('\r\x1b[K');
  }
}
