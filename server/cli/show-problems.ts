import type { Problem } from '../errors/mistake.js';
import { remark } from './terminal.js';

/** By the name that the server's messages use for an option. */
const FLAGS: Readonly<Record<string, string>> = {
  encoding: '--encoding',
  basePath: '--base-path',
  sheet: '--sheet',
  mapping: '--map',
};

export function withFlags(message: string): string {
  const named = Object.keys(FLAGS).filter((option) => message.includes(`"${option}"`));
  return named.reduce(
    (text, option) => `${text} (Here, "${option}" is ${FLAGS[option]}.)`,
    message,
  );
}

export function showProblems(path: string, problems: readonly Problem[]): void {
  for (const { message, field } of problems) {
    const source = field[0] === 'application' ? 'doorward' : path;
    remark(`${source}: ${withFlags(message)}`, 'red');
  }
}
