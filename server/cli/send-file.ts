import type { Command } from 'commander';
import type { Problem } from '../errors/mistake.js';
import { EXIT, Failure } from './exit-codes.js';
import { ENCODING_OPTION, fileInput } from './given-file.js';
import { ask, CutOff, remoteCommand, type RemoteOptions } from './remote.js';
import { showChanges, summaryOf, type ChangeCounts, type ShownChange } from './show-changes.js';
import { impactSelection, showImpact, type Impact } from './show-impact.js';
import { isOfCommandLine, showProblems, withFlags } from './show-problems.js';
import { counted, remark, report, say, withProgress } from './terminal.js';

const MOST_CHANGES = 200;

export interface FileOptions extends RemoteOptions {
  readonly encoding?: string;
  readonly all?: boolean;
  readonly dryRun?: boolean;
  readonly prune?: boolean;
  readonly exitCode?: boolean;
}

export interface FileMutation {
  readonly name: string;
  readonly inputType: string;
  /** Beyond the file and `dryRun`. */
  readonly input: object;
  /** For an import: the noun for each of the payload's counts. */
  readonly counts?: Readonly<Record<`${string}Count`, string>>;
}

interface Outcome {
  readonly errors: readonly Problem[];
  readonly changes: readonly ShownChange[];
  readonly changeCounts: ChangeCounts;
  readonly warnings?: readonly string[];
  readonly impact?: Impact | null;
  readonly [count: `${string}Count`]: number;
}

/** Adds a command that sends a file and shows the changes. */
export const fileCommand = (parent: Command, usage: string, description: string): Command =>
  remoteCommand(parent, usage, description)
    .option(...ENCODING_OPTION)
    .option('--all', 'show every change, however many');

export async function sendFile(
  path: string,
  options: FileOptions,
  { name, inputType, input, counts }: FileMutation,
): Promise<void> {
  const dryRun = options.dryRun ?? false;
  const isWhole = options.all ?? options.json ?? false;
  const query = `mutation ($input: ${inputType}!) {
    ${name}(input: $input) {
      errors { code message field }
      changeCounts { created updated deleted }
      changes${isWhole ? '' : `(first: ${MOST_CHANGES})`} { action kind key before after }
      ${counts ? `warnings ${Object.keys(counts).join(' ')}` : ''}
      ${dryRun ? impactSelection(isWhole ? 1000 : 50) : ''}
    }
  }`;
  const file = await fileInput(path, options.encoding);
  const outcome = await withProgress(
    `${dryRun ? 'Previewing' : 'Applying'} ${path}`,
    ask<Outcome>(options, query, { input: { ...input, file, dryRun } }),
  ).catch((error: unknown) => {
    if (dryRun || !(error instanceof CutOff)) throw error;
    throw new Failure(
      `${error.message} The file may have been applied all the same; sending it again is safe.`,
    );
  });

  report(options, outcome, ({ errors, changes, changeCounts, warnings = [], impact }) => {
    if (errors.length > 0) {
      showProblems(path, errors);
      return remark('Nothing was changed.');
    }
    for (const warning of warnings) remark(`warning: ${withFlags(warning)}`, 'yellow');
    showChanges(changes, changeCounts);
    if (impact && changes.length > 0) showImpact(impact);
    if (changes.length > 0) say();
    const held = Object.entries(counts ?? {}).map(([field, noun]) =>
      counted(outcome[field as `${string}Count`] ?? 0, noun),
    );
    if (counts) say(`The file holds ${held.join(' and ')}.`);
    say(summaryOf(changeCounts, dryRun), 'bold');
  });
  if (outcome.errors.some(isOfCommandLine)) process.exitCode = EXIT.usage;
  else if (outcome.errors.length > 0) process.exitCode = EXIT.no;
  else if (options.exitCode && outcome.changes.length > 0) process.exitCode = EXIT.found;
}
