import { Command, Option } from 'commander';
import { MariadbServer } from '../support/mariadb-server.js';
import { findProgram } from '../support/programs.js';
import { RedisServer } from '../support/redis-server.js';
import { createClusterStore, createEmbeddedStore, type Store } from '../support/store.js';
import { measureAdministration, measureAssignment, measureStalls } from './changes.js';
import { measureEngine, rateOf } from './in-process.js';
import { Installation, millisecondsOf } from './installation.js';
import { Organisation, SIZES, type Size } from './organisation.js';
import { BareServer, casbinDecider, Cerbos } from './peers.js';
import { megabytesOf } from './process-use.js';
import { measureRates, type Contender } from './rates.js';
import { atLeast, atMost, progress, Report } from './report.js';

const PARTS = ['rates', 'changes', 'stalls', 'engine'];
const STORES = ['embedded', 'cluster'];
const positive = (text: string) =>
  Number(text) > 0 ? Number(text) : program.error(`error: ${text} is not a positive number`);
const program: Command = new Command('npm run bench --')
  .addOption(new Option('--parts <parts...>', 'what to measure').choices(PARTS).default(PARTS))
  .addOption(new Option('--stores <stores...>', 'on which stores').choices(STORES).default(STORES))
  .option('--small', 'put the usual size in place of the large one, for a quick look')
  .option('--seconds <number>', 'the length of a round', positive, 1)
  .option('--tokens <number>', 'how many people sign in', positive, 1000);
const { parts, stores, small, seconds, tokens } = program.parse().opts();
const mainSize = small ? SIZES.usual : SIZES.large;

const [EMBEDDED, CLUSTER, USUAL] = ['embedded', 'MySQL and Redis', 'embedded, usual size'];
const report = new Report();
const cleanUps: (() => Promise<unknown>)[] = [];

async function started<T extends { start(): Promise<unknown>; stop(): Promise<unknown> }>(
  server: T,
) {
  cleanUps.push(() => server.stop());
  await server.start();
  return server;
}

let cleaning: Promise<void> | undefined;
const cleanUp = () =>
  (cleaning ??= (async () => {
    for (let step; (step = cleanUps.pop());) await step();
  })());

async function install(name: string, size: Size, store: Store): Promise<Installation> {
  progress(`Setting up ${name}`);
  cleanUps.push(() => store.remove());
  const organisation = new Organisation(size);
  const installation = new Installation(
    name,
    store,
    organisation,
    organisation.questions(tokens, 20),
  );
  const doorward = await started(installation.doorward);
  const applied = await installation.applyOrganisation();
  if (name !== USUAL) {
    report.add(`Applying the whole organisation: ${name}`, applied / 1000, ' s', atMost(60, 15));
    const peak = megabytesOf(doorward.process.pid, 'VmHWM');
    report.add(`Memory at its peak while applying: ${name}`, peak, ' MB', atMost(500, 250));
    await doorward.kill('SIGTERM');
    const ready = await millisecondsOf(() => doorward.start());
    report.add(`Start to ready: ${name}`, ready / 1000, ' s', atMost(10, 3));
  }
  if (parts.includes('rates') || parts.includes('stalls')) {
    await installation.setPasswords();
    await installation.signIn();
  }
  return installation;
}

async function clusterStore(): Promise<Store> {
  // MariaDB waits for the disk here, as it does by default.
  const [mariadb, redis] = [await started(new MariadbServer([])), await started(new RedisServer())];
  return createClusterStore({ mysql: mariadb.url, redis: redis.url });
}

const contenderOf = (one: Installation, name = one.name, shots = one.shots()): Contender => ({
  name: `Doorward, ${name}`,
  port: one.doorward.port,
  pid: one.doorward.process.pid,
  shots,
});

async function compareRates(large: Installation[]) {
  const first = large[0]!;
  const contenders = large.map((one) => contenderOf(one));
  if (first.name === EMBEDDED) {
    contenders.push(contenderOf(await install(USUAL, SIZES.usual, await createEmbeddedStore())));
    contenders.push(contenderOf(first, 'embedded, values inline', first.shots('inline')));
  }
  const bare = await started(new BareServer());
  const bareShots = first
    .shots()
    .map((shot) => ({ ...shot, expected: Buffer.from('"allowed":true') }));
  contenders.push({
    name: 'Bare node:http',
    port: bare.port,
    pid: bare.process.pid,
    shots: bareShots,
  });
  if (Cerbos.isInstalled) {
    const { port, process } = await started(new Cerbos(first.organisation));
    contenders.push({
      name: 'Cerbos',
      port,
      pid: process.pid,
      shots: first.questions.map(Cerbos.shotFor),
    });
  } else progress('Leaving out Cerbos, which is installed only on Linux x64');

  progress('Measuring rates');
  const rates = await measureRates(contenders, seconds);
  report.tables.push(rates.table);
  const ratio = (name: string, other: string, key?: 'p99') =>
    rates.ratio(`Doorward, ${name}`, other, key);
  report.add('Embedded ÷ bare', ratio(EMBEDDED, 'Bare node:http'), '', atLeast(0.6, 0.8));
  report.add('Embedded ÷ Cerbos', ratio(EMBEDDED, 'Cerbos'), '', atLeast(2, 4));
  report.add('Embedded p99 ÷ Cerbos p99', ratio(EMBEDDED, 'Cerbos', 'p99'), '', atMost(1));
  report.add('MySQL and Redis ÷ Cerbos', ratio(CLUSTER, 'Cerbos'), '', atLeast(1.5, 3));
  report.add('Large size ÷ usual size', ratio(EMBEDDED, `Doorward, ${USUAL}`), '', atLeast(0.9, 1));
  for (const { name, doorward } of large) {
    report.add(
      `Memory while serving: ${name}`,
      megabytesOf(doorward.process.pid),
      ' MB',
      atMost(500, 250),
    );
  }
}

async function run() {
  const large: Installation[] = [];
  if (stores.includes('embedded'))
    large.push(await install(EMBEDDED, mainSize, await createEmbeddedStore()));
  if (stores.includes('cluster')) {
    if (findProgram('mariadbd') && findProgram('redis'))
      large.push(await install(CLUSTER, mainSize, await clusterStore()));
    else progress('Leaving out the cluster, which needs mariadbd and redis-server');
  }
  const [first] = large;
  if (!first) throw new Error('There is no store to measure.');
  if (parts.includes('rates')) await compareRates(large);
  for (const installation of large) {
    if (parts.includes('changes')) {
      await measureAssignment(report, installation);
      await measureAdministration(report, installation);
    }
    if (parts.includes('stalls')) await measureStalls(report, installation);
    await installation.doorward.kill('SIGTERM');
  }
  if (!parts.includes('engine')) return;
  await measureEngine(report, first, seconds);
  const casbin = await casbinDecider(first.organisation);
  report.add('node-casbin in process', rateOf(first.questions, casbin, seconds), '/s');
}

process.once('SIGINT', () => void cleanUp().then(() => process.exit(130)));
try {
  await run();
  const { users, roles, rules } = mainSize;
  console.log(`${users} users, ${roles} roles, ${rules} rules, ${tokens} tokens.\n${report}`);
} finally {
  await cleanUp();
}
