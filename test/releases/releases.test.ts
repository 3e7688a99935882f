import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSchema, findBreakingChanges, parse, print, visit } from 'graphql';
import { describe, expect, it, onTestFinished } from 'vitest';
import { ROOT } from '../support/docs.js';
import { bearer } from '../support/doorward.js';
import { reasonFor, totpCode } from '../support/sign-in-fixtures.js';
import { Person } from '../support/sign-in.js';
import { contentsOf, recordRelease, restoreRelease } from './stored-release.js';

const RELEASES = join(import.meta.dirname, 'fixtures');
const schemaIn = (folder: string) => readFileSync(join(folder, 'schema.graphql'), 'utf8');

async function expectToOpenWhole(folder: string) {
  const { doorward, store, credentials, query, contents } = await restoreRelease(folder);
  onTestFinished(() => doorward.stop().then(store.remove));
  expect(await contentsOf(await doorward.start(), query)).toMatchObject(contents);

  const { apiKey, client, username, password, totpKey, recoveryCode } = credentials;
  expect(await doorward.query('{ role(code: "clerk") { code } }', {}, bearer(apiKey))).toEqual({
    role: { code: 'clerk' },
  });
  for (const code of [totpCode(totpKey, 1), recoveryCode]) {
    const person = new Person(doorward);
    const { page, redeem } = await person.authorize(client);
    const challenge = await person.submit(page, { account: username, password });
    const { body } = await redeem(await person.submit(challenge, { code }));
    expect(await reasonFor(doorward, client, body.access_token, 'POST')).toBe('GRANTED');
  }
}

describe.each(readdirSync(RELEASES))('release %s', (version) => {
  const folder = join(RELEASES, version);

  it('left a store that opens whole', () => expectToOpenWhole(folder));

  it('had a schema that has only grown', () => {
    const [then, now] = [buildSchema(schemaIn(folder)), buildSchema(schemaIn(ROOT))];
    expect(findBreakingChanges(then, now)).toEqual([]);
  });
});

it('records this version as a release', async () => {
  const version = process.env.DOORWARD_TEST_RECORD_RELEASE;
  const folder = version ? join(RELEASES, version) : mkdtempSync(join(tmpdir(), 'doorward-test-'));
  if (version) expect(readdirSync(RELEASES), 'a release is recorded once').not.toContain(version);
  else onTestFinished(() => rmSync(folder, { recursive: true }));

  await recordRelease(folder);
  const undescribed = visit(parse(schemaIn(ROOT)), {
    StringValue: (_text, key) => (key === 'description' ? null : undefined),
  });
  writeFileSync(join(folder, 'schema.graphql'), `${print(undescribed)}\n`);
  await expectToOpenWhole(folder);
});
