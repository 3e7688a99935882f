import type { ApplicationRecord } from '../decision/records.js';
import { at, forbidden, invalid, Mistake } from '../errors/mistake.js';
import type { Context } from '../graphql/context.js';
import type { WriteOutcome } from '../graphql/payload.js';
import { fileBytes } from '../import/decode-text.js';
import { type Arguments, inWorker, type Result } from '../import/in-worker.js';
import { fromPieces } from '../import/pieces.js';
import type * as Readers from '../import/readers.js';
import { Warnings } from '../import/warnings.js';
import { line, parse } from '../policy/fields.js';
import type { Draft } from '../writes/draft.js';
import { importApiRules } from './import-api-rules.js';
import { importPages } from './import-pages.js';
import { importUsers } from './import-users.js';
import type {
  ImportApiRulesPayload,
  ImportInput,
  ImportPagesPayload,
  ImportUsersInput,
  ImportUsersPayload,
} from './import.types.js';
import { preparePasswords } from './imported-passwords.js';
import type { ImportKind } from './kept-file.entity.js';
import { keepFile } from './kept-files.js';

// Each import reads its file on a worker thread, and only then takes its turn to write.

const READERS = new URL('../import/readers.js', import.meta.url);

export async function runPageImport(
  context: Context,
  input: ImportInput,
): Promise<ImportPagesPayload> {
  refuseOptions(input, ['basePath', 'anonymousWithoutSecurity', 'permissionsPerTag'], 'API rules');
  const bytes = admit(context, input);
  const { name, encoding } = input.file;
  const table = await read('readRouteTable', bytes, { name, encoding, mapping: input.mapping });
  const warnings = new Warnings(table.warnings);
  const options = { prune: input.prune ?? false, idField: input.mapping?.id, warn: warnings.add };
  const outcome = await writeAndKeep(context, input, 'PAGES', bytes, (draft, application) =>
    importPages(draft, application, table, options),
  );
  const lists = [
    ...table.pages.map((page) => page.buttons),
    ...table.looseButtons.map(([, list]) => list),
  ];
  const buttonCount = lists.reduce((sum, list) => sum + list.length, 0);
  return { ...outcome, pageCount: table.pages.length, buttonCount, warnings: warnings.list() };
}

export async function runApiRuleImport(
  context: Context,
  input: ImportInput,
): Promise<ImportApiRulesPayload> {
  refuseOptions(input, ['mapping'], 'pages');
  const bytes = admit(context, input);
  const { name, encoding } = input.file;
  const api = await read('readOpenApi', bytes, { name, encoding, basePath: input.basePath });
  const warnings = new Warnings(api.warnings);
  const outcome = await writeAndKeep(context, input, 'API_RULES', bytes, (draft, application) =>
    importApiRules(draft, application, api, {
      prune: input.prune ?? false,
      anonymousWithoutSecurity: input.anonymousWithoutSecurity ?? false,
      permissionsPerTag: input.permissionsPerTag ?? false,
      warn: warnings.add,
    }),
  );
  return { ...outcome, ruleCount: api.operations.length, warnings: warnings.list() };
}

/** A user list is not kept: it may hold passwords. */
export async function runUserImport(
  context: Context,
  input: ImportUsersInput,
): Promise<ImportUsersPayload> {
  const bytes = at(['file'], () => fileBytes(input.file));
  const packed = await read('readPackedUserList', bytes, {
    encoding: input.file.encoding,
    sheet: input.sheet,
  });
  const list = { ...packed, rows: await fromPieces(packed.rows) };
  const warnings = new Warnings(list.warnings);
  const clearBlanks = input.clearBlanks ?? false;
  const passwords = await preparePasswords(context.policy, list.rows);
  const outcome = await context.write(input, async (draft) => {
    await importUsers(draft, list, { clearBlanks, passwords, warn: warnings.add });
    return {};
  });
  return { ...outcome, userCount: list.rows.length, warnings: warnings.list() };
}

function read<Name extends keyof typeof Readers>(
  reader: Name,
  ...args: Arguments<(typeof Readers)[Name]>
): Promise<Result<(typeof Readers)[Name]>> {
  return inWorker<typeof Readers, Name>(READERS, reader, ...args).catch((error: unknown) => {
    throw error instanceof Mistake ? error.under(['file']) : error;
  });
}

function refuseOptions(
  input: ImportInput,
  options: readonly (keyof ImportInput)[],
  owner: string,
): void {
  const given = options.find((option) => input[option]);
  if (given) throw invalid(`This option is for importing ${owner}.`, given);
}

/** The file's bytes, once it is clear that the caller may import into the application. */
function admit(context: Context, input: ImportInput): Buffer {
  const application = context.lookup.one('application', input.application, 'application');
  if (!context.viewer.manages('application', application)) {
    throw forbidden(`You do not manage the application "${application.code}".`, 'application');
  }
  at(['file', 'name'], () => parse(line(1000).nullish(), input.file.name));
  return at(['file'], () => fileBytes(input.file));
}

function writeAndKeep(
  context: Context,
  input: ImportInput,
  kind: ImportKind,
  bytes: Buffer,
  edit: (draft: Draft, application: ApplicationRecord) => Promise<void>,
): Promise<WriteOutcome> {
  return context.write(input, async (draft) => {
    const application = draft.lookup.one('application', input.application, 'application');
    await edit(draft, application);
    const origin = {
      applicationId: application.id,
      kind,
      name: input.file.name ?? null,
      importedAt: draft.now,
      importedBy: context.actor.name,
    };
    draft.also((transaction) => keepFile(transaction, origin, bytes));
    return {};
  });
}
