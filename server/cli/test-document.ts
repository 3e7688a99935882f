import { Mistake, type Problem } from '../errors/mistake.js';
import type { ExpectationResult } from '../insight/expectations.js';
import { readDocument } from '../policy-document/read-document.js';
import { tryOnNewStore } from '../policy-document/try-on-new-store.js';
import { EXIT } from './exit-codes.js';
import { readGiven } from './given-file.js';
import { showProblems } from './show-problems.js';
import { report, say, withProgress } from './terminal.js';

export interface TestOptions {
  readonly encoding?: string;
  readonly json?: boolean;
}

interface Outcome {
  readonly errors: readonly Problem[];
  readonly expectations: readonly ExpectationResult[];
}

async function outcomeOf(bytes: Buffer, name: string, encoding?: string): Promise<Outcome> {
  try {
    const document = await readDocument(bytes, { name, encoding });
    return { errors: [], expectations: await tryOnNewStore(document) };
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    return { errors: error.problems, expectations: [] };
  }
}

export async function testDocument(path: string, options: TestOptions): Promise<void> {
  const testing = outcomeOf(await readGiven(path), path, options.encoding);
  const { errors, expectations } = await withProgress(`Testing ${path}`, testing);
  const failed = expectations.filter(({ passed }) => !passed).length;
  const passed = errors.length === 0 && failed === 0;
  report(options, { passed, errors, expectations }, () => {
    if (errors.length > 0) return showProblems(path, errors);
    if (expectations.length === 0) return say('The document is valid. It has no expectations.');
    for (const { claim, failure } of expectations) {
      if (failure === null) say(`✓ ${claim}`, 'green');
      else say(`✗ ${claim}. ${failure}`, 'red');
    }
    say(`${expectations.length - failed} passed, ${failed} failed.`, 'bold');
  });
  if (!passed) process.exitCode = EXIT.no;
}
