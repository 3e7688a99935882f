import { CommanderError } from 'commander';
import { Mistake } from '../errors/mistake.js';
import { StartupError } from '../errors/startup-error.js';
import { UnavailableError } from '../errors/unavailable-error.js';
import { EXIT, Failure } from './exit-codes.js';
import { createProgram } from './program.js';
import { remark } from './terminal.js';

function exitCodeAfter(error: unknown): number {
  // Commander has said its piece already.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT.usage;
  const isForeseen = [Failure, Mistake, StartupError, UnavailableError].some(
    (kind) => error instanceof kind,
  );
  if (isForeseen) remark(`doorward: ${(error as Error).message}`);
  else console.error(error);
  if (error instanceof Failure) return error.exitCode;
  return error instanceof Mistake ? EXIT.no : EXIT.failed;
}

// As in `doorward export | head`: the reader has seen enough.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await createProgram().parseAsync();
} catch (error) {
  process.exitCode = exitCodeAfter(error);
}
