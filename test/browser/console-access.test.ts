import { beforeAll, describe, expect, test } from 'vitest';
import { hasChromium, useConsole } from '../support/browser.js';
import { useDoorward } from '../support/doorward.js';

const PASSWORD = 'test-only-owner-password';

/** The same small application under several codes, so that no test sees another's edits. */
const shop = (code) => ({
  code,
  pages: [
    {
      name: 'Sales',
      path: '/sales',
      children: [
        { name: 'Orders', path: 'orders', buttons: [{ code: 'add', apis: ['POST /orders'] }] },
        { name: 'Forecast', path: 'forecast' },
      ],
    },
  ],
  apiRules: [
    { method: 'GET', pattern: '/orders/{id}' },
    { method: 'GET', pattern: '/orders/**' },
    { method: 'POST', pattern: '/orders' },
  ],
  permissions: [
    { code: 'view', pages: ['Orders'], apis: ['GET /orders/{id}'] },
    { code: 'add', buttons: ['Orders#add'] },
  ],
});

const range = (count) =>
  Array.from({ length: count }, (_, index) => String(index).padStart(4, '0'));

describe.runIf(hasChromium)('matrices, roles and insight', () => {
  const doorward = useDoorward();
  const browser = useConsole(doorward);
  const cell = (name, checked?) => {
    const box = browser.page.getByRole('checkbox', { name, exact: true });
    return checked === undefined ? box : box.and(browser.page.locator(`[aria-checked=${checked}]`));
  };
  const grants = async (application, code) =>
    (
      await doorward.query(
        `{ permission(application: "${application}", code: "${code}") { grantKeys { pages buttons apiRules mfaApiRules } } }`,
      )
    ).permission?.grantKeys;
  const role = async (code, fields) =>
    (await doorward.query(`{ role(code: "${code}") { ${fields} } }`)).role;

  beforeAll(() =>
    doorward.apply({
      applications: [
        ...['impact', 'clash', 'keys', 'roles', 'why', 'owned', 'lodge'].map(shop),
        {
          code: 'large',
          pages: range(2000).map((number) => ({ name: `P${number}`, path: `/${number}` })),
          permissions: range(100).map((number) => ({ code: `c${number}` })),
        },
      ],
      roles: [
        { code: 'clerk', permissions: ['impact:view'] },
        { code: 'junior', permissions: ['roles:view'] },
        { code: 'senior', includes: ['junior'] },
        { code: 'doomed', permissions: ['roles:view'] },
        { code: 'reader', permissions: ['why:view'] },
        { code: 'staff', includes: ['reader'] },
        { code: 'writer', permissions: ['why:add'] },
        { code: 'owner', owns: ['owned'] },
        { code: 'warden', owns: ['lodge'] },
        { code: 'buyer' },
        { code: 'approver' },
      ],
      groups: [{ code: 'office', roles: ['staff'] }],
      users: [
        { username: 'carl', roles: ['clerk'] },
        { username: 'wendy', groups: ['office'] },
        { username: 'olga', password: PASSWORD, roles: ['owner'] },
        { username: 'oscar', password: PASSWORD, roles: ['warden', 'doorward-auditor'] },
        { username: 'both', roles: ['buyer', 'approver'] },
      ],
    }),
  );

  test('a filtered save previews its impact, sends only the changed cell, and grants no sibling', async () => {
    const page = await browser.open('/application?code=impact&tab=permissions');
    await cell('Sales in view', 'mixed').waitFor();
    await browser.sees('via add');
    await page.getByLabel('Filter rows').fill('forecast');
    await cell('Orders in view').waitFor({ state: 'detached' });
    await cell('Every row in view').click();

    const request = page.waitForRequest((sent) => !!sent.postData()?.includes('UpdateGrants'));
    await browser.button('Review and save').click();
    expect((await request).postDataJSON().variables.input).toMatchObject({
      cells: [{ permission: 'view', page: 'Forecast', granted: true }],
      expectedVersions: [{ code: 'view' }],
    });
    const impact = page.getByRole('region', { name: 'Impact' });
    await browser.sees('impact:Forecast', impact);
    await browser.sees('+ carl', impact);
    await browser.expectAccessible();
    expect((await grants('impact', 'view')).pages).toEqual(['Orders']);

    await browser.confirm('Save changes');
    const saved = await grants('impact', 'view');
    expect({ ...saved, pages: saved.pages.sort() }).toMatchObject({
      pages: ['Forecast', 'Orders'],
      buttons: [],
      apiRules: ['GET /orders/{id}'],
    });
  });

  test('edits outlive an attempt to leave and a conflict', async () => {
    const page = await browser.open('/application?code=clash&tab=permissions');
    await cell('Forecast in view').click();
    await page.getByRole('link', { name: 'Roles', exact: true }).click();
    await browser.button('Keep editing').click();

    await doorward.mutate('updatePermission', {
      application: 'clash',
      permission: 'view',
      pages: [],
    });
    await browser.button('Review and save').click();
    await browser.sees('Someone else changed this');
    await cell('Orders in view', false).waitFor();
    await cell('Forecast in view', true).waitFor();
    await browser.button('Review and save').click();
    await browser.confirm('Save changes');
    expect((await grants('clash', 'view')).pages).toEqual(['Forecast']);
  });

  test('the keyboard ticks a row and requires a second factor; permissions are renamed and deleted', async () => {
    const page = await browser.open('/application?code=keys&tab=permissions&rows=apis');
    await page.getByRole('treegrid').focus();
    for (const key of ['ArrowDown', 'r', 'ArrowRight', 'm', 'ArrowUp', 'Space', 'Control+z']) {
      await page.keyboard.press(key);
    }
    await browser.button('Review and save').click();
    await browser.confirm('Save changes');
    expect(await grants('keys', 'add')).toMatchObject({
      apiRules: ['GET /orders/{id}'],
      mfaApiRules: [],
    });
    expect(await grants('keys', 'view')).toMatchObject({
      apiRules: ['GET /orders/{id}'],
      mfaApiRules: ['GET /orders/{id}'],
    });

    await browser.act('add', 'Edit');
    await browser.dialog().getByLabel('Name').fill('Add orders');
    await browser.confirm('Save changes');
    await browser.act('Add orders', 'Delete');
    await browser.confirm('Delete');
    expect(await grants('keys', 'add')).toBeUndefined();
  });

  test('2,000 rows by 100 columns draw only what is in sight', async () => {
    const page = await browser.open('/application?code=large&tab=permissions');
    await cell('P0000 in c0000').waitFor();
    await page.getByRole('treegrid').press('Control+End');
    await page.keyboard.press('c');
    await cell('P1998 in c0099', true).waitFor();
    await browser.sees('2,000 unsaved changes');
    expect(await page.getByRole('gridcell').count()).toBeLessThan(400);
  });

  test('a write of thousands of changes is counted whole, and listed in part', async () => {
    const page = await browser.open('/application?code=large&tab=settings');
    await browser.act('large', 'Delete');
    await browser.sees('Delete 2,101');
    await browser.sees('1,101 more changes are counted, but not listed.');

    const { auditEntries } = await doorward.query(
      '{ auditEntries(filter: { target: "large:P1999" }) { nodes { id } } }',
    );
    await browser.open(`/audit?entry=${auditEntries.nodes[0].id}`);
    await browser.button('Next', browser.dialog()).click();
    await browser.sees(/101–200 of 2,\d+/);
    const first = page.getByRole('list', { name: 'Changes' }).getByRole('listitem').first();
    await expect
      .poll(async () => (await first.boundingBox())?.y ?? 0, { timeout: 15_000 })
      .toBeGreaterThan(0);
  });

  test('a role shows what it inherits, and previews unsaved ticks', async () => {
    const page = await browser.open('/role?code=senior&application=roles&q=roles:');
    const preview = page.getByRole('list', { name: 'Visible pages and buttons' });
    await browser.sees('via junior', cell('roles › view in senior', true));
    expect(await page.getByText(/^via\b/).allInnerTexts()).toEqual(['via junior']);
    await browser.sees('Orders', preview);
    expect(await preview.innerText()).not.toContain('add');
    await page.getByRole('switch', { name: 'Only what it has' }).click();
    await cell('roles › add in senior').waitFor({ state: 'detached' });
    await cell('roles › view in senior').waitFor();
    await page.getByRole('switch', { name: 'Only what it has' }).click();
    await cell('roles › add in senior').click();
    await browser.sees('add', preview);
    await browser.expectAccessible();
    expect(await role('senior', 'permissions { key }')).toEqual({ permissions: [] });
    await browser.button('Review and save').click();
    await browser.confirm('Save changes');
    expect(await role('senior', 'permissions { key }')).toEqual({
      permissions: [{ key: 'roles:add' }],
    });

    await browser.open('/role?code=junior&tab=settings');
    await browser.sees('Orders', preview);
    await browser.choose('Included roles', 'senior');
    await browser.button('Save changes').click();
    await page
      .locator('.mantine-InputWrapper-error', { hasText: /junior.*senior|senior.*junior/ })
      .waitFor();
  });

  test('a role gains members, is disabled and is deleted', async () => {
    const page = await browser.open('/role?code=doomed&tab=members&dialog=add');
    await browser.choose('Users', 'both');
    await browser.button('Review').click();
    await browser.confirm('Confirm');
    await page.getByRole('link', { name: 'both' }).waitFor();

    await page.getByRole('main').getByRole('link', { name: 'Roles' }).click();
    await page.getByRole('table', { name: 'Roles' }).waitFor();
    await browser.act('doomed', 'Disable');
    await browser.sees('− both');
    await page.setViewportSize({ width: 1360, height: 320 });
    const { y, height } = (await browser.button('Disable', browser.dialog()).boundingBox())!;
    expect(y + height).toBeLessThan(320);
    await browser.confirm('Disable');
    await browser.sees(/^Disabled$/);
    await browser.expectAccessible();
    await browser.act('doomed', 'Delete');
    await browser.confirm('Delete');
    expect(await role('doomed', 'code')).toBeNull();
  });

  test('roles cannot be made exclusive while somebody holds both', async () => {
    await browser.open('/exclusive-roles');
    await browser.button('Add a set').click();
    await browser.choose('Set 1', 'buyer');
    await browser.button('Save changes').click();
    await browser.sees('Choose at least two roles.');
    await browser.choose('Set 1', 'approver');
    await browser.button('Save changes').click();
    await browser.sees(/both.*(buyer|approver)/);
    await browser.expectAccessible();
    await doorward.mutate('revokeRole', { user: 'both', role: 'buyer' });
    await browser.button('Save changes').click();
    await browser.sees(/^Saved$/);
    expect(
      (await doorward.attempt('assignRole', { user: 'both', role: 'buyer' })).errors,
    ).toHaveLength(1);
  });

  test('explain draws the chain, and says what would mend a denial', async () => {
    const page = await browser.open('/explain?application=why');
    await page.getByLabel('Username').first().fill('wendy');
    await page.getByLabel('Path').fill('/orders/7');
    await browser.button('Check').click();
    await page.getByRole('heading', { name: 'Allowed' }).waitFor();
    expect(
      await page
        .getByRole('list', { name: 'How it is granted' })
        .getByRole('listitem')
        .allTextContents(),
    ).toEqual([
      'Userwendy',
      'Groupoffice',
      'Rolestaff',
      'Rolereader',
      'Permissionview',
      'API ruleGET /orders/{id}',
    ]);
    await browser.sees('Won', page.getByRole('row', { name: '/orders/{id}' }));
    await browser.sees('Lost: less specific', page.getByRole('row', { name: '/orders/**' }));
    await browser.expectAccessible();

    await browser.choose('What', 'Button');
    await browser.choose('Button', 'Orders#add');
    await browser.button('Check').click();
    await browser.sees('Holds a permission: failed');
    await page.reload();
    await page.getByRole('link', { name: 'writer' }).waitFor();
    await page.goBack();
    await page.getByRole('heading', { name: 'Allowed' }).waitFor();

    await page.getByRole('tab', { name: 'Menu as a user' }).click();
    const menu = page.getByRole('list', { name: 'Visible pages and buttons' });
    await browser.sees('Orders', menu);
    expect(await menu.innerText()).not.toContain('Forecast');
  });

  test('who can, and what a user has, reach through groups and included roles', async () => {
    const page = await browser.open('/who-can?application=why');
    await browser.choose('Page', 'Orders');
    await page.getByRole('row', { name: /wendy.*office.*staff.*reader.*view/ }).waitFor();
    await browser.expectAccessible();
    expect(await browser.download('Export')).toMatch(
      /wendy.*group office → role staff → role reader/,
    );

    await page.getByRole('link', { name: 'wendy' }).click();
    await page.getByRole('tab', { name: 'Access' }).click();
    await page.getByRole('row', { name: /GET \/orders\/{id}.*office.*staff/ }).waitFor();
    await browser.expectAccessible();
  });

  test('an owner sees and manages only their own application', async () => {
    await browser.signInAs('olga', PASSWORD);
    const page = await browser.open('/application?code=owned&tab=permissions');
    await cell('Forecast in view').click();
    await browser.button('Review and save').click();
    await browser.confirm('Save changes');
    expect((await grants('owned', 'view')).pages).toContain('Forecast');
    const links = await page
      .getByRole('navigation', { name: 'Main navigation' })
      .getByRole('link')
      .allInnerTexts();
    expect(links).toContain('Roles');
    expect(links.filter((name) => /Users|Groups|Audit|Policy|API keys/.test(name))).toEqual([]);

    await page.getByRole('link', { name: 'Roles', exact: true }).click();
    await browser.sees('No roles yet');
    await browser.button('New role').click();
    await browser.dialog().getByLabel('Code').fill('mine');
    await browser.button('Create').click();
    await browser.sees('Choose at least one permission');
    await browser.choose('Permissions', 'view (owned:view)');
    await browser.button('Create').click();
    await cell('owned › view in mine', true).waitFor();
    await browser.sees('Forecast', page.getByRole('list', { name: 'Visible pages and buttons' }));
    expect(await page.getByRole('row', { level: 1 }).count()).toBe(1);
    expect(await page.getByRole('tab').allInnerTexts()).toEqual(['Permissions', 'Settings']);

    await browser.open('/application?code=why');
    await browser.sees('Nothing is here');
  });

  test('an owner who is also an auditor may edit only the roles made of their permissions', async () => {
    await doorward.apply({ roles: [{ code: 'porter', permissions: ['lodge:view'] }] });
    await browser.signInAs('oscar', PASSWORD);
    const page = await browser.open('/roles');
    await browser.button('Actions for porter').waitFor();
    expect(await page.getByRole('button', { name: /^Actions for/ }).count()).toBe(1);

    await browser.open('/roles?tab=matrix&q=lodge:view');
    expect(await cell('lodge › view in clerk').isDisabled()).toBe(true);
    await page.getByLabel('Filter roles').fill('porter');
    expect(await cell('lodge › view in porter').isDisabled()).toBe(false);
    await browser.open('/role?code=clerk&tab=settings');
    expect(await page.getByRole('switch').isDisabled()).toBe(true);
  });
});
