import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { BIN, cleanEnv } from './doorward.js';

/** Runs the `doorward` command to its end. */
export async function runCommand(
  args: string[],
  env: Record<string, string> = {},
  input: string | Buffer = '',
) {
  const child = spawn(process.execPath, [BIN, ...args], { env: { ...cleanEnv(), ...env } });
  child.stdin.on('error', () => undefined).end(input);
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { code: code as number, stdout, stderr };
}
