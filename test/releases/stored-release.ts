import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { Doorward } from '../support/doorward.js';
import { addApplication, addUser, PASSWORD, totpCode } from '../support/sign-in-fixtures.js';
import { keyOn, Person, recoveryCodesOn } from '../support/sign-in.js';
import { createEmbeddedStore } from '../support/store.js';
import { WHOLE_MODEL } from '../support/whole-model.js';

const env = { DOORWARD_SECRET: 'test-only-secret-of-a-stored-release' };
const CONTENTS = `{
  exportPolicy
  importedFiles(application: "stock") { id name sha256 base64 }
  webhooks(application: "stock") { id url enabled }
  auditEntries(first: 100) { nodes { id action at changes(first: 100) { nodes { action kind key before after } } } }
}`;

/** All that a store shows without a sign-in. Later releases ask the recorded query. */
export async function contentsOf(doorward: Doorward, query: string) {
  const keys = await (await fetch(`${doorward.url}/oauth/jwks`)).json();
  return { ...(await doorward.query(query)), keys };
}

/** Fills a new embedded store, and leaves it in `folder` beside what it must always give back. */
export async function recordRelease(folder: string) {
  const doorward = await new Doorward({ env }).start();
  try {
    // Nothing in it may lapse, however much later it is opened.
    await doorward.apply({ ...WHOLE_MODEL, settings: { signInPage: { title: 'Example' } } });
    const file = { name: 'routes.json', text: '[{"path": "/é", "name": "Kept"}]' };
    await doorward.mutate('importPages', { application: 'stock', file });
    const key = { name: 'script', roles: ['doorward-auditor'] };
    const { secret: apiKey } = await doorward.mutate('createApiKey', key, 'secret');
    const client = await addApplication(doorward);
    const username = await addUser(doorward, [client]);

    const person = new Person(doorward);
    await person.signIn(client, username, PASSWORD);
    const { page } = await person.authorize(client, { acr_values: 'mfa' });
    const totpKey = keyOn(page);
    const shown = await person.submit(page, { code: totpCode(totpKey) });
    const [recoveryCode] = recoveryCodesOn(shown);

    // Disabled before anything happens that it would be told of.
    const hook = { application: 'stock', url: 'https://stock.example.test/hook' };
    const { webhook } = await doorward.mutate('createWebhook', hook, 'webhook { id }');
    await doorward.mutate('updateWebhook', { webhook: webhook.id, enabled: false });

    const contents = await contentsOf(doorward, CONTENTS);
    const credentials = { apiKey, client, username, password: PASSWORD, totpKey, recoveryCode };
    await doorward.kill('SIGTERM');
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'store.sql'), dump(databaseIn(doorward.env)));
    const facts = JSON.stringify({ credentials, query: CONTENTS, contents });
    writeFileSync(join(folder, 'facts.json'), `${facts}\n`);
  } finally {
    await doorward.stop();
  }
}

/** A server that has not started yet, on a copy of the store in `folder`. */
export async function restoreRelease(folder: string) {
  const store = await createEmbeddedStore();
  mkdirSync(store.env.DOORWARD_DATA_DIR!, { mode: 0o700 });
  databaseIn(store.env)
    .exec(readFileSync(join(folder, 'store.sql'), 'utf8'))
    .close();
  const facts = JSON.parse(readFileSync(join(folder, 'facts.json'), 'utf8'));
  return { doorward: new Doorward({ store, env }), store, ...facts };
}

const databaseIn = (settings: Record<string, string>) =>
  new Sqlite(join(settings.DOORWARD_DATA_DIR!, 'doorward.sqlite'));

function dump(database: Sqlite.Database): string {
  const column = (sql: string) => database.prepare(sql).pluck().all() as string[];
  const own = "FROM sqlite_schema WHERE name NOT LIKE 'sqlite%'";
  const rows = column(`SELECT name ${own} AND type = 'table'`).flatMap((table) => {
    const names = column(`SELECT name FROM pragma_table_info('${table}')`);
    const values = names.map((name) => `quote("${name}")`).join(" || ', ' || ");
    return column(`SELECT 'INSERT INTO "${table}" VALUES (' || ${values} || ')' FROM "${table}"`);
  });
  const statements = [...column(`SELECT sql ${own}`), ...rows];
  database.close();
  return statements.map((statement) => `${statement};\n`).join('');
}
