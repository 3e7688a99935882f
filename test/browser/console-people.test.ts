import { beforeAll, describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { workbook } from '../import/workbook.js';
import { hasChromium, useConsole } from '../support/browser.js';
import { useDoorward } from '../support/doorward.js';
import { addApplication, addUser, totpCode } from '../support/sign-in-fixtures.js';
import { keyOn, Person } from '../support/sign-in.js';

const PASSWORD = 'test-only-people-password';

describe.runIf(hasChromium)('users, groups and the policy document', () => {
  const doorward = useDoorward();
  const browser = useConsole(doorward);
  const user = async (name, fields) =>
    (await doorward.query(`{ user(user: "${name}") { ${fields} } }`)).user;

  beforeAll(() =>
    doorward.apply({
      roles: [{ code: 'clerk' }, { code: 'guest' }],
      groups: [{ code: 'company', roles: ['guest'] }],
      users: [
        ...Array.from({ length: 25 }, (_, index) => ({ username: `crowd${10 + index}` })),
        { username: 'edith' },
        { username: 'gina', email: 'gina@example.com' },
        { username: 'newcomer' },
        { username: 'leaver' },
        { username: 'audrey', password: PASSWORD, roles: ['doorward-auditor'] },
        { username: 'sam', password: PASSWORD, roles: ['doorward-auditor'] },
      ],
    }),
  );

  test('a selection gathered over pages gets a role with an end date', async () => {
    const page = await browser.open('/users?q=crowd');
    await page.getByLabel('Select crowd10').check();
    await browser.button('Next').click();
    await page.getByLabel('Select crowd34').check();
    await browser.expectAccessible();
    await browser.button('Assign roles').click();
    await browser.choose('Roles', 'clerk');
    await page.getByLabel('Ends').pressSequentially('0131');
    await browser.button('Review').click();
    await browser.sees('Give both a date and a time');
    await page.getByLabel('Ends').fill('2099-01-31T09:00');
    await browser.button('Review').click();
    await browser.confirm('Confirm');
    for (const name of ['crowd10', 'crowd34']) {
      expect(await user(name, 'assignments { role { code } endsAt }')).toEqual({
        assignments: [{ role: { code: 'clerk' }, endsAt: '2099-01-31T09:00:00.000Z' }],
      });
    }
    expect(await user('crowd11', 'assignments { inForce }')).toEqual({ assignments: [] });
  });

  test('a profile shows a taken email beside its field, and roles take dates', async () => {
    const page = await browser.open('/user?id=edith');
    await page.getByLabel('Email').fill('gina@example.com');
    await browser.button('Save changes').click();
    await page.locator('[type=email][aria-invalid=true]').waitFor();
    await page.getByLabel('Email').fill('edith@example.com');
    await browser.button('Save changes').click();
    await browser.sees('edith@example.com');

    await page.getByRole('tab', { name: 'Roles and groups' }).click();
    await browser.choose('Roles', 'clerk');
    await browser.choose('Roles', 'guest');
    await page.getByRole('group', { name: 'guest' }).getByLabel('Starts').fill('2099-01-01T00:00');
    await browser.button('Save changes').click();
    await browser.confirm('Save changes');
    await browser.sees('Not in force');
    await browser.expectAccessible();
    expect(await user('edith', 'assignments { inForce }')).toEqual({
      assignments: [{ inForce: true }, { inForce: false }],
    });
  });

  test('a user is disabled and deleted', async () => {
    await browser.open('/users?q=leaver');
    await browser.act('leaver', 'Disable');
    await browser.confirm('Disable');
    expect(await user('leaver', 'enabled')).toEqual({ enabled: false });
    await browser.act('leaver', 'Delete');
    await browser.confirm('Delete');
    await browser.sees('No matches');
  });

  test('a user gets an invitation link, a password to change, or a reset link', async () => {
    const page = await browser.open('/user?id=newcomer&tab=security');
    await browser.button('Invite with a link').click();
    const link = await page.getByRole('textbox', { name: /^Link/ }).inputValue();
    expect(await (await fetch(link)).text()).toContain('type="password"');
    await browser.button('I have saved it').click();

    await browser.button('Set a password').click();
    const password = browser.dialog().getByLabel('Password', { exact: true });
    await password.and(page.locator(':focus')).fill('short');
    await browser.button('Save changes').click();
    await browser.dialog().locator('.mantine-InputWrapper-error').waitFor();
    await browser.expectAccessible();
    await password.fill(PASSWORD);
    await browser.confirm('Save changes');
    await browser.sees('Must be changed at the next sign-in');

    await browser.button('Make a reset link').click();
    const reset = await page.getByRole('textbox', { name: /^Link/ }).inputValue();
    expect(reset).not.toBe(link);
    expect(await (await fetch(reset)).text()).toContain('type="password"');
  });

  test('a second factor is reset', async () => {
    const app = await addApplication(doorward, { requireMfa: true });
    const account = await addUser(doorward, [app], { password: PASSWORD });
    const person = new Person(doorward);
    const enrolment = await person.submit((await person.authorize(app)).page, {
      account,
      password: PASSWORD,
    });
    await person.submit(enrolment, { code: totpCode(keyOn(enrolment)) });

    await browser.open(`/user?id=${account}&tab=security`);
    await browser.button('Reset').click();
    await browser.confirm('Reset');
    await browser.sees('Not enrolled');
    expect(await user(account, 'hasSecondFactor')).toEqual({ hasSecondFactor: false });
  });

  test('a forced sign-out sends the person back to the sign-in page', async () => {
    const administrator = browser.page.context();
    await browser.signInAs('sam', PASSWORD);
    const sam = browser.page.context();
    await browser.newTab(administrator);
    const page = await browser.open('/user?id=sam&tab=sign-ins');
    await page.getByRole('row', { name: /Single sign-on.*127\.0\.0\.1 Chrome · / }).waitFor();
    await browser.expectAccessible();
    const signIns = async () => (await user('sam', 'signIns { totalCount }')).signIns.totalCount;
    const before = await signIns();
    await browser.button('Sign out', page.getByRole('row', { name: /^Doorward/ })).click();
    await browser.confirm('Sign out');
    expect(await signIns()).toBe(before - 1);

    await browser.button('Sign out everywhere').click();
    await browser.confirm('Sign out');
    await browser.sees('Not signed in anywhere');

    const tab = await sam.newPage();
    await tab.goto(`${doorward.url}/admin/users`);
    await tab.locator('[name=account]').waitFor();
  });

  test('an import lists each faulty row, and is previewed before it is made', async () => {
    const page = await browser.open('/users?dialog=import');
    const list = page.getByLabel('Or paste its text');
    await list.fill('username,roles\nivan,nope\nirma,none-such');
    await browser.button('Review').click();
    await browser.sees('nope', browser.dialog());
    await browser.sees('none-such', browser.dialog());
    await browser.button('Cancel', browser.dialog()).click();

    await list.fill('username,roles\nivan,clerk');
    await browser.button('Review').click();
    await browser.sees('The file holds 1 user.');
    expect(await user('ivan', 'id')).toBeNull();
    await browser.confirm('Import');
    expect(await browser.download('Export')).toMatch(/ivan.*clerk/);
  });

  test('the chosen sheet of a workbook is imported', async () => {
    const page = await browser.open('/users?dialog=import');
    await page.locator('input[type=file]').setInputFiles({
      name: 'staff.xlsx',
      mimeType: 'application/octet-stream',
      buffer: workbook({
        Former: [['username'], ['xavier']],
        Present: [
          ['username', 'displayName'],
          ['xena', '谢娜'],
        ],
      }),
    });
    await page.getByLabel('Sheet', { exact: true }).fill('Present');
    await browser.button('Review').click();
    await browser.confirm('Import');
    expect(await user('xena', 'displayName')).toEqual({ displayName: '谢娜' });
    expect(await user('xavier', 'id')).toBeNull();
  });

  test('a subgroup inherits roles and gains a member found by email', async () => {
    const page = await browser.open('/groups');
    await browser.act('company', 'New subgroup');
    await browser.dialog().getByLabel('Code').fill('sales');
    await browser.confirm('Create');
    await browser.sees('From company');
    await browser.button('Add members').click();
    await page.getByRole('combobox', { name: 'Users' }).fill('gina@');
    await page.getByRole('option', { name: 'gina' }).click();
    await page.getByRole('combobox', { name: 'Users' }).blur();
    await browser.button('Review').click();
    await browser.confirm('Confirm');
    await page.getByRole('link', { name: 'gina' }).waitFor();
    await browser.expectAccessible();
    expect(await user('gina', 'groups { code parent { code } }')).toEqual({
      groups: [{ code: 'sales', parent: { code: 'company' } }],
    });

    await page.getByRole('treeitem').first().press('Enter');
    await browser.act('company', 'Delete');
    await browser.sees('sales', browser.dialog());
    await browser.confirm('Delete');
    await browser.sees('No groups yet');
  });

  test('an exported policy changes nothing, and pruning shows what it deletes', async () => {
    await doorward.apply({
      applications: [{ code: 'wiki', apiRules: [{ method: 'GET', pattern: '/old' }] }],
    });
    const page = await browser.open('/policy');
    const exported = await browser.download('Download YAML');
    expect(parse(exported).applications).toContainEqual(expect.objectContaining({ code: 'wiki' }));
    await page.getByLabel('Or paste its text').fill(exported);
    await browser.button('Preview changes').click();
    await browser.sees('Nothing would change.');
    await browser.button('Cancel').click();

    const apiRules = [{ method: 'GET', pattern: '/new', authType: 'ANONYMOUS' }];
    await page
      .getByLabel('Or paste its text')
      .fill(JSON.stringify({ version: 1, applications: [{ code: 'wiki', apiRules }] }));
    await page.getByLabel('Delete what the document leaves out').check();
    await browser.button('Preview changes').click();
    await page.getByRole('button', { name: /Delete.*wiki:GET \/old/ }).waitFor();
    await browser.sees('wiki:GET /new', page.getByRole('region', { name: 'Impact' }));
    await browser.expectAccessible();
    await browser.confirm('Apply');
    expect(
      await doorward.authorize({ resourceId: 'wiki', method: 'GET', path: '/new' }),
    ).toMatchObject({ reason: 'ANONYMOUS' });
  });

  test('an auditor is offered nothing that writes', async () => {
    await browser.signInAs('audrey', PASSWORD);
    const page = await browser.open('/users');
    await page.getByRole('link', { name: 'audrey' }).waitFor();
    expect(await page.getByRole('main').getByRole('button').allInnerTexts()).toEqual([
      'Export',
      'Previous',
      'Next',
    ]);
    await browser.open('/roles?tab=matrix');
    await page.getByRole('checkbox', { disabled: true }).first().waitFor();
    expect(await page.getByRole('checkbox', { disabled: false }).count()).toBe(0);
  });
});
