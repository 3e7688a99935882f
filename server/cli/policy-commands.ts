import type { Command } from 'commander';
import { writeFile } from 'node:fs/promises';
import { Failure } from './exit-codes.js';
import { ENCODING_OPTION } from './given-file.js';
import { ask, JSON_OPTION, remoteCommand, type RemoteOptions } from './remote.js';
import { fileCommand, sendFile, type FileOptions } from './send-file.js';
import { remark, withProgress } from './terminal.js';
import type { TestOptions } from './test-document.js';

const PRUNE = ['--prune', 'delete what is missing from the lists that the document has'] as const;

interface ExportOptions extends RemoteOptions {
  readonly output?: string;
}

const applyPolicy = (path: string, options: FileOptions): Promise<void> =>
  sendFile(path, options, {
    name: 'applyPolicy',
    inputType: 'ApplyPolicyInput',
    input: { prune: options.prune },
  });

async function yamlOf(document: object): Promise<string> {
  const { stringify } = await import('yaml');
  const { MAX_YAML_LENGTH } = await import('../import/parse-yaml.js');
  // `compat` also quotes what older YAML gives a meaning to, such as `no` and `<<`.
  const text = stringify(document, {
    lineWidth: 0,
    aliasDuplicateObjects: false,
    compat: 'yaml-1.1',
  });
  if (text.length > MAX_YAML_LENGTH) {
    remark('warning: a document this large can only be applied as JSON. Use --json.', 'yellow');
  }
  return text;
}

/** Indented, but with one line a user: 100,000 of them must stay small enough to apply again. */
function jsonOf(document: object): string {
  const members = Object.entries(document).map(([key, value]: [string, unknown]) => {
    const text =
      key === 'users' && Array.isArray(value) && value.length > 0
        ? `[\n${value.map((user) => `  ${JSON.stringify(user)}`).join(',\n')}\n]`
        : JSON.stringify(value, null, 2);
    return `  ${JSON.stringify(key)}: ${text.replaceAll('\n', '\n  ')}`;
  });
  return `{\n${members.join(',\n')}\n}\n`;
}

async function exportPolicy(options: ExportOptions): Promise<void> {
  const { output, json } = options;
  const document = await withProgress('Exporting', ask<object>(options, '{ exportPolicy }'));
  const text = json || /\.json$/i.test(output ?? '') ? jsonOf(document) : await yamlOf(document);
  if (output === undefined) return void process.stdout.write(text);
  await writeFile(output, text).catch((error: Error) => {
    throw new Failure(`Cannot write ${output}: ${error.message}.`);
  });
}

export function addPolicyCommands(program: Command): void {
  fileCommand(
    program,
    'plan <file>',
    'show what applying a policy document would change, and for whom',
  )
    .option(...PRUNE)
    .option('--exit-code', 'exit with 4 if there are changes')
    .action((path: string, options: FileOptions) =>
      applyPolicy(path, { ...options, dryRun: true }),
    );

  fileCommand(program, 'apply <file>', 'apply a policy document, all or nothing')
    .option(...PRUNE)
    .action(applyPolicy);

  remoteCommand(program, 'export', 'print the policy as a YAML document, without secrets')
    .option('-o, --output <file>', 'write to this file; as JSON if its name ends in .json')
    .action(exportPolicy);

  program
    .command('test <file>')
    .description('check a policy document and its expectations; it needs no server')
    .option(...ENCODING_OPTION)
    .option(...JSON_OPTION)
    .action(async (path: string, options: TestOptions) =>
      (await import('./test-document.js')).testDocument(path, options),
    );
}
