export const EXIT = {
  /** Also: `serve` could not start. */
  no: 1,
  usage: 2,
  failed: 3,
  /** Only with `--exit-code`. */
  found: 4,
} as const;

export const EXIT_HELP = `
Exit codes:
  0  done, allowed or passed
  1  no: denied, a mistake in the file, or a failed expectation
  2  the command line is wrong
  3  the server or the store could not be used
  4  with --exit-code: there are changes, or findings`;

/** Ends a command with one line and an exit code. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly exitCode: number = EXIT.failed,
  ) {
    super(message);
  }
}
