import {
  buildClientSchema,
  getIntrospectionQuery,
  getNamedType,
  getNullableType,
  isInputObjectType,
  isLeafType,
  isListType,
  isRequiredArgument,
  isRequiredInputField,
} from 'graphql';
import { beforeAll, expect, it } from 'vitest';
import { useDoorward } from '../support/doorward.js';
import { COMPANY, inDays, keyFor } from './sample-company.js';

const doorward = useDoorward();
let schema;
let owner: string;
let keyManager: string;

beforeAll(async () => {
  await doorward.apply(COMPANY);
  await doorward.apply({
    applications: [{ code: 'crm', roles: ['viewer', 'zebra-keeper'] }],
    roles: [
      { code: 'zebra-owner', owns: ['crm'] },
      { code: 'keys', permissions: ['doorward:apiKeys.write'] },
      { code: 'zebra-idle', permissions: ['zebra:zebra-view'] },
    ],
    users: [
      {
        username: 'eve',
        displayName: 'Eve;=1+1',
        roles: ['viewer', 'zebra-keeper'].map((role) => ({ role, endsAt: inDays(2) })),
      },
    ],
  });
  await doorward.authorize({ resourceId: 'zebra', method: 'PUT', path: '/zebra-unmatched' });
  owner = await keyFor(doorward, 'owner', ['zebra-owner']);
  keyManager = await keyFor(doorward, 'keys', ['keys']);
  schema = buildClientSchema(await doorward.query(getIntrospectionQuery()));
});

const OWN = {
  application: 'crm',
  role: 'viewer',
  page: 'Deals',
  button: 'Deals#add',
  apiRule: 'GET /deals/{id}',
  permission: 'create',
};
const FOREIGN = {
  application: 'zebra',
  role: 'zebra-mixed',
  page: 'zebra-page',
  button: 'zebra-page#zebra-button',
  apiRule: 'GET /zebra',
  permission: 'zebra-view',
};
/** These would draw a "Did you mean". */
const MISSPELT = Object.fromEntries(
  Object.entries(FOREIGN).map(([kind, name]) => [kind, name.replaceAll('zebra', 'zebr')]),
);

/** A GraphQL literal for an argument or input field called `name`, of the field called `owning`. */
function literal(type, name, owning, names) {
  const inner = getNullableType(type);
  if (isListType(inner)) return `[${literal(inner.ofType, name, owning, names)}]`;
  if (isInputObjectType(inner)) {
    const isWanted = (field) =>
      isRequiredInputField(field) ||
      field.name === 'dryRun' ||
      (field.name === 'user' && ['access', 'explain'].includes(owning)) ||
      (field.name === 'page' && /explain|whoCan/i.test(owning));
    const fields = Object.values(inner.getFields()).filter(isWanted);
    return `{ ${fields.map((field) => `${field.name}: ${literal(field.type, field.name, owning, names)}`).join(' ')} }`;
  }
  const others = {
    resourceId: names.application,
    user: 'cat',
    method: 'GET',
    path: '/deals',
    pattern: '/new',
    url: 'http://127.0.0.1:9/',
  };
  const text = names[['code', 'key'].includes(name) ? owning : name] ?? others[name] ?? 'x';
  return { Boolean: 'true', Int: '1' }[String(inner)] ?? JSON.stringify(text);
}

function callOf(field, names) {
  const args = field.args
    .filter(isRequiredArgument)
    .map((arg) => `${arg.name}: ${literal(arg.type, arg.name, field.name, names)}`);
  return field.name + (args.length > 0 ? `(${args.join(' ')})` : '');
}

/** The fields by which an object of this type would give away what it is. */
function labelsOf(type) {
  if (isLeafType(type)) return '';
  const labels = ['code', 'key', 'name', 'message', 'application', 'before', 'after'].filter(
    (label) => {
      const field = type.getFields()[label];
      return field && isLeafType(getNamedType(field.type));
    },
  );
  return `{ __typename ${labels.join(' ')} }`;
}

async function ask(query, caller = owner) {
  const { data, errors = [] } = await doorward.request(query, {}, caller);
  expect(errors[0]?.extensions.code ?? '', query).not.toMatch(/VALIDATION|PARSE|INTERNAL/);
  return { query, data, errors: errors.map(({ message }) => message) };
}

/** Asks for each field on its own, so that one refusal hides no other answer. */
async function walk(type, wrap = (text) => text, via = '', seen = new Set()) {
  const answers = [];
  for (const field of Object.values<any>(type.getFields())) {
    const key = `${type.name.endsWith('Connection') ? via : type.name}.${field.name}`;
    if (['edges', 'pageInfo'].includes(field.name) || seen.has(key)) continue;
    seen.add(key);
    const [call, target] = [callOf(field, OWN), getNamedType<any>(field.type)];
    const answer = await ask(`{ ${wrap(call + labelsOf(target))} }`);
    answers.push(answer);
    if (!JSON.stringify(answer.data ?? {}).includes(`"__typename":"${target.name}"`)) continue;
    answers.push(...(await walk(target, (text) => wrap(`${call} { ${text} }`), key, seen)));
  }
  return answers;
}

const IMPACT = `{ becomesAnonymous { key } stopsBeingAnonymous { key }
  items { nodes { item { key } } } users { nodes { gains { key } losses { key } } } }`;

/** Every mutation as a dry run, with all of its payload. */
async function mutateAll(names, caller = owner) {
  const answers = [];
  for (const field of Object.values<any>(schema.getMutationType().getFields())) {
    const parts = Object.values<any>(getNamedType<any>(field.type).getFields()).map(
      ({ name, type }) => name + (name === 'impact' ? IMPACT : labelsOf(getNamedType(type))),
    );
    answers.push(await ask(`mutation { ${callOf(field, names)} { ${parts.join(' ')} } }`, caller));
  }
  return answers;
}

async function askAllByName(names) {
  const queries = Object.values<any>(schema.getQueryType().getFields())
    .filter((field) => field.args.some(isRequiredArgument))
    .map((field) => ask(`{ ${callOf(field, names)} ${labelsOf(getNamedType(field.type))} }`));
  return [...(await Promise.all(queries)), ...(await mutateAll(names))];
}

const leaks = (answers) =>
  answers.filter((answer) => /zebra/i.test(JSON.stringify([answer.data, answer.errors])));

it("shows nothing of other applications anywhere under the owner's own", async () => {
  const answers = await walk(schema.getQueryType());
  expect(leaks(answers)).toEqual([]);
  expect(answers.filter(({ errors }) => errors.length === 0).length).toBeGreaterThan(150);
});

it('shows nothing of them in the changes, impact and results of mutations', async () => {
  const answers = await mutateAll(OWN);
  expect(leaks(answers)).toEqual([]);
  expect(JSON.stringify(answers)).toContain('more, in what you may not see');
});

it('answers for a foreign name as for one that does not exist, and hints at none', async () => {
  const misspelt = await askAllByName(MISSPELT);
  expect(leaks(misspelt)).toEqual([]);
  const foreign = JSON.stringify(await askAllByName(FOREIGN));
  expect(JSON.parse(foreign.replaceAll('zebra', 'zebr'))).toEqual(misspelt);
});

it('keeps the place of a hidden role in a chain, without its name', async () => {
  const { explain } = await doorward.query(
    '{ explain(input: { application: "crm", user: "cat", permission: "view" }) { chains { steps { key } } } }',
    {},
    owner,
  );
  expect(explain.chains[0].steps.map(({ key }) => key)).toEqual(['cat', null, 'viewer', 'view']);
});

it('never drops audiences or roles that the owner cannot see', async () => {
  await doorward.attempt(
    'updateApplication',
    { application: 'crm', audiences: [], roles: ['viewer'] },
    '',
    owner,
  );
  const { application } = await doorward.query(
    '{ application(code: "crm") { audiences { code } roles { code } } }',
  );
  expect(application).toEqual({
    audiences: [{ code: 'zebra' }],
    roles: [{ code: 'viewer' }, { code: 'zebra-keeper' }],
  });
});

it("names only the users who may enter the owner's application", async () => {
  const own = ['ann', 'bob', 'cat', 'eve'];
  const usernames = ({ nodes }) => nodes.map(({ username }) => username);
  const input = '{ application: "crm", apiRule: "GET /health" }';
  const query = `{ whoCan(input: ${input}) { nodes { username } } exportWhoCan(input: ${input}) }`;
  expect(usernames((await doorward.query(query)).whoCan)).toContain('dan');
  const { whoCan, exportWhoCan } = await doorward.query(query, {}, owner);
  expect(usernames(whoCan)).toEqual(own);
  expect(exportWhoCan).not.toContain('dan');
  expect(exportWhoCan).toContain('eve,"Eve;=1+1",');

  const { impact } = await doorward.mutate(
    'createApiRule',
    { application: 'crm', method: 'GET', pattern: '/open', authType: 'ANONYMOUS', dryRun: true },
    'impact { affectedUserCount users { nodes { username } } items { nodes { gainedBy } } }',
    owner,
  );
  expect([impact.affectedUserCount, usernames(impact.users)]).toEqual([6, own]);
  expect(own).toEqual(expect.arrayContaining(impact.items.nodes[0].gainedBy));
});

it('admits an auditor to no mutation, and a manager of keys only to those on keys', async () => {
  const admitted = async (caller) =>
    (await mutateAll(OWN, caller))
      .filter(({ errors }) => !errors[0]?.includes('needs the permission'))
      .map(({ query }) => /\w+(?=\()/.exec(query)[0]);
  expect(await admitted(await keyFor(doorward, 'auditor', ['doorward-auditor']))).toEqual([]);
  expect((await admitted(keyManager)).sort()).toEqual(
    ['create', 'delete', 'disable', 'enable', 'update'].map((verb) => `${verb}ApiKey`),
  );
});
