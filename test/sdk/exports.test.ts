import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from '../support/docs.js';

const read = (file: string) => readFileSync(join(ROOT, file), 'utf8');
const entries = Object.entries<any>(JSON.parse(read('sdk/package.json')).exports).filter(
  ([, target]) => target.import,
);

// An export can never be taken back, so none may slip in unnoticed.
it.each(entries)('%s exports what the reference lists, and no more', async (entry, target) => {
  const row = read('docs/sdk.md')
    .split('\n')
    .find((line) => line.startsWith(`| \`@doorward/sdk${entry.slice(1)}\` `))!;
  const listed = [...row.matchAll(/`(\w+)`/g)].map((match) => match[1]);
  const source = target.import.default.replace('dist/esm', 'src').replace(/js$/, 'ts');
  expect(Object.keys(await import(join(ROOT, 'sdk', source))).sort()).toEqual(listed.sort());
});
