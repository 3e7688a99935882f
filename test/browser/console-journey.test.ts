import { describe, expect, test } from 'vitest';
import { hasChromium, useConsole } from '../support/browser.js';
import { useDoorward } from '../support/doorward.js';

const ROUTES = JSON.stringify([
  {
    name: 'Sales',
    path: '/sales',
    children: [{ name: 'Customers', path: 'customers', buttons: ['add'] }],
  },
  { name: 'Forecast', path: '/forecast' },
]);

const OPENAPI = JSON.stringify({
  openapi: '3.0.0',
  paths: { '/customers': { get: {} }, '/customers/{id}': { delete: {} } },
});

describe.runIf(hasChromium)('from an empty store', () => {
  const doorward = useDoorward();
  const browser = useConsole(doorward);

  test('to a user who is allowed one request and denied another', async () => {
    const page = await browser.open('/applications');
    const click = (name) => browser.button(name).last().click();
    const tab = (name) => page.getByRole('tab', { name, exact: true }).click();
    const tick = (name) => page.getByRole('checkbox', { name, exact: true }).click();
    async function importText(action, text) {
      await click(action);
      await page.getByLabel('Or paste its text').fill(text);
      await click('Preview');
      await browser.button('Import', browser.dialog()).click();
      await browser.dialog().waitFor({ state: 'detached' });
    }
    async function save() {
      await click('Review and save');
      await click('Save changes');
      await browser.button('Review and save').waitFor({ state: 'detached' });
    }

    await click('Register application');
    await page.getByLabel('Code').fill('crm');
    await click('Create');
    await click('I have saved it');

    await tab('Pages');
    await importText('Import routes', ROUTES);
    const row = (name) => page.getByRole('treeitem', { name: RegExp(`^${name} `) });
    await row('Forecast').dragTo(row('Sales'));
    await row('Forecast').and(page.locator('[aria-level="2"]')).waitFor();

    await tab('API rules');
    await importText('Import OpenAPI', OPENAPI);

    await tab('Permissions');
    await click('New permission');
    await browser.dialog().getByLabel('Code').fill('view');
    await click('Create');
    await tick('Customers in view');
    await page.getByRole('radiogroup').getByText('API rules').click();
    await tick('GET /customers in view');
    await browser.expectAccessible();
    await save();

    await page.getByRole('link', { name: 'Roles', exact: true }).click();
    await click('New role');
    await browser.dialog().getByLabel('Code').fill('viewer');
    await click('Create');
    await tick('crm › view in viewer');
    await save();

    await page.getByRole('link', { name: 'Users', exact: true }).click();
    await click('New user');
    await page.getByLabel('Username').fill('ada');
    await browser.choose('Roles', 'viewer');
    await click('Create');
    await page.getByRole('heading', { name: 'ada' }).waitFor();

    const ask = (method, path) =>
      doorward.authorize({ resourceId: 'crm', user: 'ada', method, path });
    expect(await ask('GET', '/customers')).toMatchObject({ allowed: true, reason: 'GRANTED' });
    expect(await ask('DELETE', '/customers/7')).toMatchObject({
      allowed: false,
      reason: 'NOT_GRANTED',
    });
    const { access } = await doorward.query(
      '{ access(input: { resourceId: "crm", user: "ada" }) { menu { key buttons { code } } } }',
    );
    expect(access.menu).toEqual([
      { key: 'Sales', buttons: [] },
      { key: 'Customers', buttons: [] },
    ]);
  }, 120_000);
});
