import { beforeAll, describe, expect, test } from 'vitest';
import { hasChromium, poll, useConsole } from '../support/browser.js';
import { basic, useDoorward } from '../support/doorward.js';
import { outlineOf } from '../support/page-outline.js';

const PIXEL =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8DwHwAFBQIAX8jx0gAAAABJRU5ErkJggg==';
const SECRET = 'test-only-0123456789abcdef0123456789';

const ROUTES = `export default [
  { name: 'Sales', path: '/sales', meta: { title: '销售' }, children: [
    { name: 'Customers', path: 'customers', component: () => import('customers'), buttons: ['add'] },
    { name: 'Deals', path: 'deals', component: () => import('deals'), beforeEnter: guard() },
  ] },
  { name: 'Help', path: '/help', component: () => import('help') },
];`;

const OPENAPI = JSON.stringify({
  openapi: '3.0.0',
  servers: [{ url: '/api' }],
  paths: {
    '/orders': { get: { summary: 'List orders' } },
    '/orders/{id}': { get: {}, delete: {} },
  },
});

describe.runIf(hasChromium)("an application's screens", () => {
  const doorward = useDoorward();
  const browser = useConsole(doorward);
  const application = async (code, fields) =>
    (await doorward.query(`{ application(code: "${code}") { ${fields} } }`)).application;
  const ruleKeys = async (code) =>
    (await application(code, 'apiRules { nodes { key } }')).apiRules.nodes.map(({ key }) => key);
  const statusWith = async (code, secret) =>
    (
      await doorward.request(
        `{ authorize(input: { resourceId: "${code}", method: "GET", path: "/" }) { allowed } }`,
        {},
        basic(code, secret),
      )
    ).status;

  beforeAll(() =>
    doorward.apply({
      applications: [
        { code: 'settings', name: 'Settings app' },
        { code: 'doomed', name: 'Doomed', clientSecret: SECRET, permissions: [{ code: 'enter' }] },
        { code: 'blank' },
        { code: 'api' },
        {
          code: 'edits',
          pages: [
            { name: 'Orders', path: '/orders' },
            { name: 'Stock', path: '/stock' },
          ],
          apiRules: [{ method: 'POST', pattern: '/orders' }],
          permissions: [{ code: 'stock', pages: ['Stock'] }],
        },
        {
          code: 'ranks',
          apiRules: [
            { method: 'GET', pattern: '/a/b' },
            { method: 'GET', pattern: '/a/*' },
            { method: 'GET', pattern: '/a/**', authType: 'AUTHENTICATED' },
          ],
          access: 'EVERYONE',
        },
      ],
      roles: [{ code: 'visitor', permissions: ['doomed:enter'] }],
    }),
  );

  test('registering shows a working secret once, and a new one replaces it', async () => {
    const page = await browser.open('/applications');
    await browser.button('Register application').click();
    await page.getByLabel('Code').fill('blank');
    await browser.button('Create').click();
    await page.locator('[aria-invalid=true][value=blank]').waitFor();
    await browser.expectAccessible();

    await page.getByLabel('Code').fill('shop');
    await page.getByLabel('Redirect URIs').fill('https://shop.example.com/auth/callback');
    await browser.button('Create').click();
    const secretField = page.getByRole('textbox', { name: 'Client secret' });
    const secret = await secretField.inputValue();
    expect(await statusWith('shop', secret)).toBe(200);
    await browser.button('I have saved it').click();
    await browser.sees(/appUrl: 'https:\/\/shop.example.com'/);
    expect(await page.content()).not.toContain(secret);
    await browser.expectAccessible();

    await browser.button('New secret').click();
    await browser.choose('The current secret stops working', 'At once');
    await browser.button('Create').click();
    expect(await statusWith('shop', await secretField.inputValue())).toBe(200);
    expect(await statusWith('shop', secret)).toBe(401);
  });

  test('settings keep what was typed through an error, an outage, a conflict and an attempt to leave', async () => {
    const page = await browser.open('/application?code=settings');
    await page.getByRole('tab', { name: 'Settings' }).click();
    const name = page.getByRole('textbox', { name: 'Name', exact: true });
    await name.fill('Mine');
    await page.locator('input[type=file]').setInputFiles({
      name: 'icon.png',
      mimeType: 'image/png',
      buffer: Buffer.from(PIXEL, 'base64'),
    });
    await page.getByLabel('Front-end URL').fill('not a url');
    await browser.button('Save changes').click();
    await browser.sees('Must be an http:// or https:// address.');
    await browser.expectAccessible();

    await page.getByRole('tab', { name: 'Pages' }).click();
    await browser.button('Keep editing').click();
    await page.evaluate(() => history.back());
    await browser.button('Keep editing').click();
    expect(page.url()).toContain('tab=settings');

    await page.getByLabel('Front-end URL').fill('https://mine.example.com');
    await page.route('**/graphql', (route) =>
      route.fulfill({ json: { errors: [{ message: 'Out of order.' }] } }),
    );
    await browser.button('Save changes').click();
    await browser.sees('This could not be reloaded, and may be out of date');
    await browser.sees('Out of order.', page.locator('form'));
    await page.unrouteAll({ behavior: 'wait' });

    await doorward.mutate('updateApplication', {
      application: 'settings',
      name: 'Theirs',
      description: 'By them',
    });
    await browser.button('Save changes').click();
    await browser.sees('Someone else changed this while you were editing');
    await poll(() => page.getByLabel('Description').inputValue()).toBe('By them');
    expect(await name.inputValue()).toBe('Mine');
    await browser.button('Save changes').click();
    await poll(() => application('settings', 'name description icon')).toEqual({
      name: 'Mine',
      description: 'By them',
      icon: `data:image/png;base64,${PIXEL}`,
    });

    await page.getByRole('heading', { name: 'Mine' }).waitFor();
    await name.fill('Dropped');
    await page.evaluate(() => history.back());
    await browser.button('Discard edits').click();
    await page.getByRole('heading', { name: 'Credentials' }).waitFor();
  });

  test('disabling and deleting say what will be lost', async () => {
    const page = await browser.open('/application?code=doomed');
    await browser.act('Doomed', 'Disable');
    await browser.button('Disable', browser.dialog()).click();
    await browser.sees(/^Disabled$/);
    await browser.act('Doomed', 'Delete');
    await browser.sees('visitor', browser.dialog());
    await browser.expectAccessible();
    expect(await application('doomed', 'enabled')).toEqual({ enabled: false });
    await browser.button('Delete', browser.dialog()).click();
    await page.getByRole('searchbox').fill('doomed');
    await browser.sees('No matches');
    expect(await application('doomed', 'code')).toBeNull();
  });

  test('routes are previewed, imported, downloaded and edited as JSON', async () => {
    const page = await browser.open('/application?code=blank&tab=pages');
    await browser.button('Import routes').click();
    await page.getByLabel('Or paste its text').fill('[{ "path": ');
    await browser.button('Preview').click();
    await browser.sees(/line 1/i, browser.dialog('Import routes'));

    const dataTransfer = await page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'routes.js'));
      return transfer;
    }, ROUTES);
    await page.getByText('Drop a file here').dispatchEvent('drop', { dataTransfer });
    await browser.sees('routes.js');
    await browser.button('Preview').click();
    await browser.sees('The file holds 4 pages and 1 button.');
    await browser.sees('1 warning');
    expect(await outlineOf(doorward, 'blank')).toEqual([]);
    await browser.button('Import').click();
    await page.getByRole('treeitem', { name: '销售' }).waitFor();

    await browser.button('Originals').click();
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('menuitem').click(),
    ]);
    expect(Buffer.concat(await (await download.createReadStream()).toArray()).toString()).toBe(
      ROUTES,
    );

    const tree = JSON.parse(
      (await doorward.query('{ exportPages(application: "blank") }')).exportPages,
    );
    await browser.button('Edit as JSON').click();
    await page.getByRole('textbox', { name: 'Page tree' }).press('Control+a');
    await page.keyboard.insertText(JSON.stringify({ ...tree, pages: tree.pages.slice(0, 1) }));
    await browser.button('Preview').click();
    await browser.button('Confirm').click();
    await poll(() => outlineOf(doorward, 'blank')).toEqual([
      'Sales',
      'Sales/Customers',
      'Sales/Deals',
    ]);
  });

  test('a page, its meta and its buttons are edited, added and deleted', async () => {
    const page = await browser.open('/application?code=edits&tab=pages&page=Orders');
    const meta = page.getByRole('textbox', { name: 'Meta' });
    await meta.fill('[1]');
    await browser.button('Save changes').click();
    await browser.sees('Must be a JSON object');
    await meta.fill('{"title": "<b>Orders</b>"}');
    await browser.button('Save changes').click();
    await page.getByRole('treeitem', { name: '<b>Orders</b>' }).waitFor();

    await browser.button('Add button').click();
    await page.getByLabel('Code').fill('add');
    await browser.choose('APIs that it calls', 'POST /orders');
    await browser.button('Add').click();
    await browser.button('Actions for add').waitFor();
    const { button } = await doorward.query(
      '{ button(application: "edits", key: "Orders#add") { apiRules { key } } }',
    );
    expect(button.apiRules).toEqual([{ key: 'POST /orders' }]);
    await browser.expectAccessible();

    await browser.act('<b>Orders</b>', 'Add a page under it');
    await browser.dialog().getByLabel('Route name').fill('Returns');
    await browser.button('Add').click();
    await page.getByRole('heading', { name: 'Returns', exact: true }).waitFor();
    await page.getByRole('treeitem', { name: 'Stock' }).click();
    await browser.act('Stock', 'Delete');
    await browser.sees('edits:stock', browser.dialog());
    await browser.button('Delete', browser.dialog()).click();
    await poll(() => outlineOf(doorward, 'edits')).toEqual(['Orders', 'Orders/Returns']);
  });

  test('API rules are imported, added, edited and deleted', async () => {
    const page = await browser.open('/application?code=api&tab=api-rules');
    await browser.button('Import OpenAPI').click();
    await page.getByLabel('Or paste its text').fill(OPENAPI);
    await browser.button('Preview').click();
    await browser.sees('The document holds 3 operations.');
    await browser.button('Import').click();

    await page.getByText('List orders', { exact: true }).click();
    await page.getByRole('radio', { name: 'Anonymous' }).check();
    await browser.button('Save changes').click();
    await browser.button('Confirm').click();
    await poll(() =>
      doorward.authorize({ resourceId: 'api', method: 'GET', path: '/api/orders' }),
    ).toMatchObject({ reason: 'ANONYMOUS' });

    await browser.button('Add rule').click();
    await page.getByLabel('Pattern').fill('/api/{id');
    await browser.button('Add').click();
    await page.locator('input[aria-invalid=true]').waitFor();
    await browser.expectAccessible();
    await page.getByLabel('Pattern').fill('/api/**');
    await browser.button('Add').click();
    await browser.button('Confirm').click();
    await browser.act('DELETE /api/orders/{id}', 'Delete');
    await browser.button('Delete', browser.dialog()).click();
    await poll(() => ruleKeys('api')).toEqual([
      'GET /api/orders/{id}',
      'GET /api/orders',
      'GET /api/**',
    ]);
  });

  test('reordering rules changes which one wins', async () => {
    const page = await browser.open('/application?code=ranks&tab=api-rules');
    const winner = page.getByRole('listitem').filter({ hasText: 'Wins' });
    await page.getByLabel('Path').fill('/a/b');
    await browser.sees('/a/b', winner);
    await browser.expectAccessible();

    const rows = page.getByRole('table', { name: 'API rules' }).getByRole('row');
    await rows.nth(3).dragTo(rows.nth(1));
    await browser.button('Confirm').click();
    await browser.sees('/a/**', winner);
    await browser.sees('/a/**', rows.nth(1));
    await browser.act('GET /a/b', 'Move down');
    await browser.button('Confirm').click();
    await poll(() => ruleKeys('ranks')).toEqual(['GET /a/**', 'GET /a/*', 'GET /a/b']);

    await page.getByLabel('Path').fill('/a/../b');
    await browser.sees('This path is ambiguous');
  });
});
