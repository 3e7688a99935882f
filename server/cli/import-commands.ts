import { InvalidArgumentError, type Command } from 'commander';
import type { FieldMapping } from '../import/routes/route-table.js';
import { fileCommand, sendFile, type FileOptions } from './send-file.js';

interface PageOptions extends FileOptions {
  readonly map?: Record<string, string>;
}

interface ApiOptions extends FileOptions {
  readonly basePath?: string;
  readonly anonymousWithoutSecurity?: boolean;
  readonly permissionsPerTag?: boolean;
}

interface UserOptions extends FileOptions {
  readonly sheet?: string;
  readonly clearBlanks?: boolean;
}

const PRUNE = ['--prune', 'delete what the file lacks, with its grants'] as const;

const MAPPED_FIELDS: readonly string[] = [
  'list',
  'path',
  'name',
  'component',
  'redirect',
  'children',
  'id',
  'parentId',
  'buttons',
  'buttonCode',
  'buttonType',
] satisfies (keyof FieldMapping)[];

function addMapping(pair: string, mapping: Record<string, string> = {}): Record<string, string> {
  const [, field, name] = /^(\w+)=(.+)$/.exec(pair) ?? [];
  if (!field || !name) throw new InvalidArgumentError('Write it as in path=menuUrl.');
  if (!MAPPED_FIELDS.includes(field))
    throw new InvalidArgumentError(`The fields are ${MAPPED_FIELDS.join(', ')}.`);
  return { ...mapping, [field]: name };
}

export function addImportCommands(program: Command): void {
  const group = program.command('import').description('import pages, API rules or users');
  const command = (usage: string, description: string): Command =>
    fileCommand(group, usage, description).option(
      '--dry-run',
      'show the changes and their impact, and change nothing',
    );

  command('pages <application> <file>', 'import a route table: JSON, YAML or a router file')
    .option(...PRUNE)
    .option(
      '--map <field=name>',
      `the file's own name for one of ${MAPPED_FIELDS.join(', ')}; can be repeated`,
      addMapping,
    )
    .action((application: string, path: string, options: PageOptions) =>
      sendFile(path, options, {
        name: 'importPages',
        inputType: 'ImportInput',
        input: { application, prune: options.prune, mapping: options.map },
        counts: { pageCount: 'page', buttonCount: 'button' },
      }),
    );

  command('api <application> <file>', 'import API rules from Swagger 2.0 or OpenAPI 3')
    .option(...PRUNE)
    .option('--base-path <path>', "the prefix of every pattern, in place of the document's")
    .option('--anonymous-without-security', 'make new rules anonymous where there is no security')
    .option('--permissions-per-tag', 'make the permissions TAG.read and TAG.write')
    .action((application: string, path: string, options: ApiOptions) => {
      const { prune, basePath, anonymousWithoutSecurity, permissionsPerTag } = options;
      return sendFile(path, options, {
        name: 'importApiRules',
        inputType: 'ImportInput',
        input: { application, prune, basePath, anonymousWithoutSecurity, permissionsPerTag },
        counts: { ruleCount: 'operation' },
      });
    });

  command('users <file>', 'import users from CSV or xlsx')
    .option('--sheet <name>', "the workbook's sheet")
    .option('--clear-blanks', 'let a blank cell clear the stored value')
    .action((path: string, options: UserOptions) =>
      sendFile(path, options, {
        name: 'importUsers',
        inputType: 'ImportUsersInput',
        input: { sheet: options.sheet, clearBlanks: options.clearBlanks },
        counts: { userCount: 'user' },
      }),
    );
}
