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

/** Rather than of the file. */
export const isOfCommandLine = ({ field }: Problem): boolean => field[0] === 'application';

export function showProblems(path: string, problems: readonly Problem[]): void {
  for (const problem of problems) {
    const source = isOfCommandLine(problem) ? 'doorward' : path;
    remark(`${source}: ${withFlags(problem.message)}`, 'red');
  }
}
