import { Ajv } from 'ajv';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { documentSchema } from '../../server/policy-document/document-schema.js';
import { codeBlocks, demoPolicy, ROOT } from '../support/docs.js';
import { WHOLE_MODEL } from '../support/whole-model.js';

const editorAccepts = new Ajv({ allowUnionTypes: true, validateFormats: false }).compile(
  JSON.parse(readFileSync(join(ROOT, 'policy.schema.json'), 'utf8')),
);

test.each<[string, unknown, boolean]>([
  ['the whole model', WHOLE_MODEL, true],
  ['the demo', parse(demoPolicy()), true],
  ["the manual's example", parse(codeBlocks('docs/policy-document.md', 'yaml')[0]!.code), true],
  ['unquoted digits', parse('users: [{ username: 1001, phone: +8613700000000 }]'), true],
  ['a cleared phone', { users: [{ username: 'u', phone: null }] }, true],
  ['a colour in capitals', { settings: { signInPage: { color: '#AABBCC' } } }, true],
  ['a user with no name', { users: [{}] }, false],
  ['an unknown key', { applications: [{ code: 'a', pages: [{ children: [{ x: 1 }] }] }] }, false],
])('editors and the server agree on %s', (_, document, isValid) => {
  expect([editorAccepts(document), documentSchema.safeParse(document).success]).toEqual([
    isValid,
    isValid,
  ]);
});
