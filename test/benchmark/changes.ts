import { Doorward } from '../support/doorward.js';
import { millisecondsOf, type Installation } from './installation.js';
import { load, percentile } from './load.js';
import { atMost, figure, markdownTable, type Report } from './report.js';
import { setTimeout as sleep } from 'node:timers/promises';

const STEADY_RATE = 1000;
const range = (length: number) => Array.from({ length }, (_, index) => index);

async function medianOf(count: number, work: (index: number) => Promise<unknown>) {
  const times = [];
  for (const index of range(count)) times.push(await millisecondsOf(() => work(index)));
  return percentile(times, 0.5);
}

/** From sending the mutation to the allow, which a cluster gives on another node. */
export async function measureAssignment(
  report: Report,
  { name, doorward, store, organisation }: Installation,
) {
  const checker = store.env.DOORWARD_REDIS_URL ? await new Doorward({ store }).start() : doorward;
  try {
    const [role] = organisation.roles.values();
    const rule = organisation.rules.find((one) => one.permission === role!.permissions[0])!;
    const question = { resourceId: rule.application, method: rule.method, path: rule.pattern };
    await doorward.apply({ users: range(100).map((index) => ({ username: `new${index}` })) });
    const median = await medianOf(100, async (index) => {
      const user = `new${index}`;
      await doorward.mutate('assignRole', { user, role: role!.code });
      const { reason } = await checker.authorize({ ...question, user });
      if (reason !== 'GRANTED') throw new Error(`After the assignment, ${user} got ${reason}.`);
    });
    report.add(`One role assignment, until in force: ${name}`, median, ' ms', atMost(50, 10));
  } finally {
    if (checker !== doorward) await checker.stop();
  }
}

export async function measureAdministration(
  report: Report,
  { name, doorward, organisation }: Installation,
) {
  const search = await medianOf(9, async (index) => {
    const query =
      'query ($search: String) { users(search: $search) { totalCount nodes { username } } }';
    const { users } = await doorward.query(query, { search: `er${index + 1}7` });
    if (users.totalCount === 0) throw new Error('The search found nobody.');
  });
  report.add(`User search: ${name}`, search, ' ms');

  const roles = [...organisation.roles.keys()].map((code) => ({ code, permissions: [] }));
  const code = organisation.rules[0]!.application;
  const denyAll = { method: 'ANY', pattern: '/**', authType: 'DENY', order: -1 };
  const reassigned = organisation.users
    .slice(0, 20_000)
    .map(({ username }) => ({ username, roles: [roles[0]!.code] }));
  for (const [what, document] of Object.entries({
    'emptying one role': { roles: roles.slice(0, 1) },
    'emptying every role': { roles },
    'disabling an application': { applications: [{ code, enabled: false }] },
    'a rule that denies everything': { applications: [{ code, apiRules: [denyAll] }] },
    'reassigning 20,000 users': { users: reassigned },
  })) {
    const file = { text: JSON.stringify({ version: 1, ...document }) };
    const time = await medianOf(3, async () => {
      const selection = 'impact { affectedUserCount }';
      const { impact } = await doorward.mutate('applyPolicy', { file, dryRun: true }, selection);
      if (impact.affectedUserCount === 0) throw new Error('The preview found nobody.');
    });
    report.add(`Impact preview of ${what}: ${name}`, time / 1000, ' s', atMost(2));
  }
}

/** Decisions at a steady rate, while the same node does something big. */
export async function measureStalls(report: Report, installation: Installation) {
  const { name, doorward } = installation;
  const routes = range(100).map((section) => ({
    path: `/section${section}`,
    name: `Section${section}`,
    children: range(99).map((page) => ({ path: `page${page}`, name: `Page${section}x${page}` })),
  }));
  const pages = { name: 'routes.json', text: JSON.stringify(routes) };
  const lines = range(20_000).map((index) => `imported${index},imported${index}@example.com,role1`);
  const users = { name: 'users.csv', text: ['username,email,roles', ...lines].join('\n') };
  const passwords = range(200).map((index) => ({
    username: `hashed${index}`,
    password: `benchmark-only-${index}-x`,
  }));
  await doorward.mutate('createApplication', { code: 'imported' });

  const importPages = async () => {
    const time = await millisecondsOf(() =>
      doorward.mutate('importPages', { application: 'imported', file: pages }),
    );
    report.add(`Importing 10,000 pages: ${name}`, time / 1000, ' s', atMost(5));
  };
  const disturbances: Record<string, () => Promise<unknown>> = {
    nothing: () => sleep(3000),
    'importing 10,000 pages': importPages,
    'importing 20,000 users': () => doorward.mutate('importUsers', { file: users }),
    'hashing 200 new passwords': () => doorward.apply({ users: passwords }),
    '100 sign-ins': () => installation.signIn(100),
  };
  const shots = installation.shots();
  await load(doorward.port, shots, () => sleep(1000));
  const rows = [];
  for (const [what, disturb] of Object.entries(disturbances)) {
    const { count, perSecond, p99, longest } = await load(
      doorward.port,
      shots,
      disturb,
      STEADY_RATE,
    );
    rows.push([what, figure(count / perSecond), figure(p99), figure(longest)]);
  }
  const head = [
    `${figure(STEADY_RATE)} decisions/s (${name}) during`,
    'Lasted, s',
    'p99, ms',
    'Longest, ms',
  ];
  report.tables.push(markdownTable(head, rows));
}
