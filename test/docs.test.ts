import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildSchema, parse, validate } from 'graphql';
import { describe, expect, it } from 'vitest';
import { codeBlocks, demoPolicy, ROOT } from './support/docs.js';
import { useDoorward } from './support/doorward.js';

const schema = buildSchema(readFileSync(join(ROOT, 'schema.graphql'), 'utf8'));
const pages = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

const JSON_QUERY = /"query"\s*:\s*("(?:[^"\\]|\\[^])*")/g;
const QUOTED_OPERATION = /(["'`])\s*((?:query|mutation)\b[\w\s]*[({](?:\\[^]|(?!\1)[^\\])*)\1/g;

/** A whole `graphql` block, the `query` of a JSON body, or a string in a program. */
function operationsIn({ language, code }: { language: string; code: string }): string[] {
  if (language === 'graphql') return [code];
  const inJson = [...code.matchAll(JSON_QUERY)].map((match) =>
    JSON.parse(match[1]!.replaceAll('\n', '\\n')),
  );
  const quoted = [...code.replace(JSON_QUERY, '').matchAll(QUOTED_OPERATION)];
  return [...inJson, ...quoted.map((match) => match[2]!.replace(/\\(["'$])/g, '$1'))];
}

function problemsOf(operation: string): string[] {
  // Each operation of a block stands alone, so several may be anonymous.
  const document = parse(operation);
  return validate(schema, document)
    .map(({ message }) => message)
    .filter((message) => !message.includes('must be the only defined operation'));
}

describe('GraphQL in the docs', () => {
  it.each([
    ['graphql', '{ nothing }'],
    ['sh', `curl -d '{"query": "{ nothing(a: \\"b\\") }"}'`],
    ['python', 'QUERY = "query { nothing }"'],
    ['js', 'send(`mutation Named {\n nothing }`)'],
  ])('finds a wrong operation in a %s block', (language, code) => {
    expect(operationsIn({ language, code }).flatMap(problemsOf)).toEqual([
      expect.stringContaining('"nothing"'),
    ]);
  });

  it.each(pages)('%s agrees with the schema', (page) => {
    expect(codeBlocks(page).flatMap(operationsIn).flatMap(problemsOf)).toEqual([]);
  });
});

it.each(pages)('%s links only to files that exist', (page) => {
  const prose = readFileSync(join(ROOT, page), 'utf8').replace(/```[^]*?```|`[^`\n]*`/g, '');
  const targets = [...prose.matchAll(/\]\((?![a-z]+:|#)([^)#\s]+)/g)].map((match) => match[1]!);
  expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
});

describe('on a running server', () => {
  const doorward = useDoorward();

  it("the integration guide's policy is valid", async () => {
    const [policy] = codeBlocks('docs/integration.md', 'yaml');
    const { changes } = await doorward.apply(policy!.code, { dryRun: true });
    expect(changes).toContainEqual(expect.objectContaining({ kind: 'button' }));
  });

  it('the recipes run in order on the demo policy', async () => {
    await doorward.apply(demoPolicy());
    const answers: Record<string, any> = {};
    for (const { code } of codeBlocks('docs/recipes.md', 'graphql')) {
      const data = await doorward.query(code);
      expect(
        Object.values<any>(data).flatMap(({ errors = [] }) => errors),
        code,
      ).toEqual([]);
      Object.assign(answers, data);
    }
    expect(answers.authorize).toEqual({ allowed: true, reason: 'GRANTED' });
    expect(answers.users.nodes).toContainEqual({ username: 'demo.newcomer', enabled: false });
  });
});
