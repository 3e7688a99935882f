import { expect, test } from 'vitest';
import { ADMIN_PASSWORD, useDoorward } from '../support/doorward.js';
import { runCommand } from '../support/run-command.js';
import { PASSWORD, totpCode } from '../support/sign-in-fixtures.js';
import { keyOn, Person } from '../support/sign-in.js';

const doorward = useDoorward();

const exported = async (name: string) =>
  (await doorward.query('{ exportPolicy }')).exportPolicy.users.find(
    ({ username }: any) => username === name,
  );

async function expectToBeBack(name: string, password: string) {
  await expect
    .poll(() => exported(name), { timeout: 20_000 })
    .toMatchObject({ enabled: true, roles: ['doorward-admin'] });
  await new Person(doorward).signInToConsole(name, password);
}

test('beside a running server, it restores an admin who is disabled, demoted and short of a second factor', async () => {
  const password = ADMIN_PASSWORD;
  await doorward.apply({
    applications: [{ code: 'doorward', requireMfa: true }],
    users: [{ username: 'deputy', password: PASSWORD, roles: ['doorward-admin'] }],
  });
  const person = new Person(doorward);
  const login = await person.open('/oauth/console/login');
  const enrolment = await person.submit(login, { account: 'admin', password });
  await person.submit(enrolment, { code: totpCode(keyOn(enrolment)) });
  await doorward.apply({ applications: [{ code: 'doorward', requireMfa: false }] });
  await expect(new Person(doorward).signInToConsole()).rejects.toThrow(/code/i);
  await doorward.apply({ users: [{ username: 'admin', enabled: false, roles: [] }] });

  const { code, stdout } = await runCommand(
    ['reset-admin', '--password-stdin'],
    doorward.env,
    `${password}\n`,
  );
  expect(code).toBe(0);
  expect(stdout).not.toContain(password);
  await expectToBeBack('admin', password);
  const text = '{ auditEntries(filter: { action: "resetAdmin" }) { nodes { actor { name } } } }';
  expect((await doorward.query(text)).auditEntries.nodes[0].actor.name).toBe('command line');
});

test('it creates an administrator who does not exist, with a password that it makes up', async () => {
  const { stdout } = await runCommand(['reset-admin', 'rescuer', '--json'], doorward.env);
  await expectToBeBack('rescuer', JSON.parse(stdout).password);
});
