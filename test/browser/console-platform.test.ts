import { createServer } from 'node:http';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { hasChromium, poll, useConsole } from '../support/browser.js';
import { bearer, useDoorward } from '../support/doorward.js';
import { freePort } from '../support/free-port.js';

const PASSWORD = 'test-only-correct-horse';

describe.runIf(hasChromium)('the console, under a path prefix', () => {
  const doorward = useDoorward({ pathPrefix: '/company/sso' });
  const browser = useConsole(doorward);

  beforeAll(() =>
    doorward.apply({
      applications: [
        {
          code: 'crm',
          name: 'Customers',
          pages: [{ name: 'List', path: '/list' }],
          apiRules: [
            { method: 'GET', pattern: '/public/**', authType: 'ANONYMOUS' },
            { method: 'GET', pattern: '/customers' },
          ],
          permissions: [{ code: 'view', pages: ['List'], apis: ['GET /customers'] }],
        },
        { code: 'hr', name: 'People', access: 'EVERYONE' },
      ],
      roles: [
        { code: 'seller', permissions: ['crm:view'] },
        { code: 'crm-owner', owns: ['crm'] },
      ],
      users: [
        { username: 'sam', roles: ['seller'] },
        { username: 'olga', password: PASSWORD, roles: ['crm-owner'] },
        { username: 'audrey', password: PASSWORD, roles: ['doorward-auditor'] },
      ],
    }),
  );

  test('its files come with the prefix filled in, a policy against scripts, and caching', async () => {
    const home = await fetch(`${doorward.url}/admin`);
    expect(home.headers.get('content-security-policy')).toMatch(
      /script-src 'self'( 'sha256-[^']+')*;/,
    );
    expect(home.headers.get('cache-control')).toBe('no-cache');
    const script = (await home.text()).match(
      /src="(\/company\/sso\/admin\/_next\/static\/[^"]+)"/,
    )![1];
    const { headers } = await fetch(new URL(script, doorward.url));
    expect(headers.get('cache-control')).toContain('immutable');
    expect(headers.get('content-encoding')).toBe('gzip');
    const again = await fetch(`${doorward.url}/admin`, {
      headers: { 'if-none-match': home.headers.get('etag')! },
    });
    expect(again.status).toBe(304);
    expect((await fetch(`${doorward.url}/admin/..%2F..%2Fpackage.json`)).status).toBe(404);
  });

  test('Home shows the way, counts and activity, in either language and colour scheme', async () => {
    const page = await browser.open();
    onTestFinished(() => page.evaluate(() => localStorage.clear()));
    await browser.sees('5 of 6 done');
    await page.getByRole('link', { name: '4 Users' }).waitFor();
    await page.getByRole('img', { name: /: [1-9]\d* succeeded/ }).waitFor();
    await browser.expectAccessible();

    await browser.button('Switch to dark').click();
    await browser.button('Language').click();
    await page.getByRole('menuitem', { name: '简体中文' }).click();
    await page.reload();
    await browser.sees('最近变更');
    expect(
      await page.evaluate(() => [
        document.documentElement.lang,
        document.documentElement.dataset.mantineColorScheme,
        document.cookie,
        sessionStorage.length,
        Object.values(localStorage).sort(),
      ]),
    ).toEqual(['zh-CN', 'dark', '', 0, ['dark', 'false', 'zh-CN']]);
    await browser.expectAccessible();

    await browser.open('/roles?dialog=create');
    await browser.dialog().getByLabel('编码').fill('seller');
    await browser.button('创建').click();
    await browser.sees('“seller”已被其他角色使用。');
  });

  test('a list that fails to load can be tried again', async () => {
    const page = await browser.open();
    await page.route('**/graphql', (route) =>
      route.request().postDataJSON().operationName === 'ApplicationList'
        ? route.fulfill({ json: { errors: [{ message: 'Out of order.' }] } })
        : route.continue(),
    );
    await page.getByRole('navigation').getByRole('link', { name: 'Applications' }).click();
    await browser.sees('Out of order.');
    await page.unrouteAll({ behavior: 'wait' });
    await browser.button('Try again').click();
    await page.getByRole('link', { name: 'Customers' }).waitFor();
    await browser.expectAccessible();
  });

  test('the review shows who loses what, and what becomes anonymous, and changes nothing', async () => {
    const page = await browser.open('/application?code=crm&tab=api-rules&rule=GET+%2Fcustomers');
    const impact = page.getByRole('region', { name: 'Impact' });
    await page.getByRole('radio', { name: 'Denied' }).check();
    await browser.button('Save changes').click();
    await browser.sees('1 user loses access', impact);
    await browser.sees('− sam', impact);
    await impact.getByText('By user').click();
    await browser.sees('− crm:GET /customers', impact);
    await browser.expectAccessible();

    await browser.button('Cancel', browser.dialog('Review this rule')).click();
    await page.getByRole('radio', { name: 'Anonymous' }).check();
    await browser.button('Save changes').click();
    await browser.sees('1 API opens to anyone', impact);
    expect(
      await doorward.authorize({
        resourceId: 'crm',
        method: 'GET',
        path: '/customers',
        user: 'sam',
      }),
    ).toMatchObject({ reason: 'GRANTED' });
  });

  test('an unmatched request is one click from a rule', async () => {
    const request = {
      resourceId: 'hr',
      method: 'PUT',
      path: '/leave/42?note=private',
      user: 'sam',
    };
    await doorward.authorize(request);
    const page = await browser.open('/findings');
    await browser.sees('Broad anonymous rule', page.getByRole('row', { name: /public/ }));
    await browser.expectAccessible();
    await poll(
      async () =>
        (await doorward.query('{ unmatchedRequests { totalCount } }')).unmatchedRequests.totalCount,
    ).toBe(1);
    await page.getByRole('tab', { name: 'Unmatched requests' }).click();
    await page.getByRole('link', { name: 'Add rule' }).click();
    await page.getByRole('radio', { name: 'Signed in' }).check();
    await browser.button('Add').click();
    await browser.button('Confirm').click();
    await poll(() => doorward.authorize({ ...request, path: '/leave/7' })).toMatchObject({
      reason: 'AUTHENTICATED',
    });
  });

  test('the audit log is searched, opened, exported and given a retention', async () => {
    await doorward.mutate('createGroup', { code: 'audited', name: 'Old name' });
    await doorward.mutate('updateGroup', { group: 'audited', name: 'New name' });
    const page = await browser.open('/audit');
    await page.getByRole('searchbox', { name: 'Target' }).fill('audited');
    await poll(() => page.getByRole('row').count()).toBe(3);
    const csv = await browser.download('Export CSV');
    expect(csv).toContain('updateGroup');
    expect(csv).not.toContain('applyPolicy');

    await browser.button('Update group').click();
    await browser.sees('− Old name');
    await browser.sees('+ New name');
    await browser.expectAccessible();
    await page.goBack();
    await browser.button('Retention').click();
    await page.getByLabel('Days to keep entries').fill('90');
    await browser.button('Save changes').click();
    await poll(
      async () => (await doorward.query('{ settings { auditRetentionDays } }')).settings,
    ).toEqual({ auditRetentionDays: 90 });
  });

  test('the sign-in page is previewed as it is typed, globally and for one application', async () => {
    const page = await browser.open('/sign-in-page');
    const preview = () => page.getByTitle('Live preview').getAttribute('srcdoc');
    await page.getByLabel('Footer').fill('Ask the help desk');
    await poll(preview).toContain('Ask the help desk');
    await browser.expectAccessible();
    await browser.button('Save changes').click();
    await browser.sees(/^Saved$/);

    await browser.open('/application?code=crm&tab=sign-in-page');
    await page.getByLabel('Title').fill('Sales desk');
    await poll(preview).toContain('Sales desk');
    expect(await preview()).toContain('Ask the help desk');
    await browser.button('Save changes').click();
    await poll(() =>
      doorward.query('{ application(code: "crm") { signInPage { title footer } } }'),
    ).toEqual({ application: { signInPage: { title: 'Sales desk', footer: null } } });

    await browser.open('/sign-in-page?tab=keys');
    await browser.button('Rotate').click();
    await browser.button('Rotate', browser.dialog()).click();
    await browser.sees('Accepted until');
  });

  test('an API key works until it is deleted', async () => {
    const page = await browser.open('/api-keys?dialog=create');
    await page.getByLabel('Name').fill('nightly');
    await browser.choose('Roles', /doorward-auditor/);
    await browser.button('Create').click();
    const key = await page.getByRole('textbox', { name: 'Key', exact: true }).inputValue();
    const ask = () => doorward.request('{ roles { totalCount } }', {}, bearer(key));
    expect((await ask()).data.roles.totalCount).toBe(4);
    await browser.button('I have saved it').click();
    await browser.button('Actions for nightly').waitFor();
    await browser.expectAccessible();
    await browser.act('nightly', 'Delete');
    await browser.button('Delete', browser.dialog()).click();
    await poll(async () => (await ask()).status).toBe(401);
  });

  test("a webhook's deliveries are shown and sent again", async () => {
    const received: unknown[] = [];
    const port = await freePort();
    const receiver = createServer((request, response) => {
      received.push(request.headers['webhook-id']);
      response.end();
    }).listen(port, '127.0.0.1');
    onTestFinished(() => void receiver.close());

    const page = await browser.open('/application?code=hr&tab=webhooks');
    await browser.button('Add webhook').click();
    await page.getByLabel('Endpoint URL').fill(`http://127.0.0.1:${port}/events`);
    await browser.button('Add').click();
    expect(await page.getByRole('textbox', { name: 'Signing secret' }).inputValue()).toMatch(
      /^whsec_/,
    );
    await browser.button('I have saved it').click();
    await doorward.mutate('updateUser', { user: 'sam', displayName: 'Sam Example' });
    await poll(
      async () =>
        (
          await doorward.query(
            '{ deliveries(application: "hr", status: DELIVERED) { totalCount } }',
          )
        ).deliveries.totalCount,
    ).toBe(1);

    await browser.button('Refresh').click();
    await browser.button('Resend').click();
    await poll(() => received).toEqual([received[0], received[0]]);
    await browser.button('user.updated').click();
    await browser.sees('Sam Example');
    await browser.expectAccessible();
  });

  test('the explorer runs a query and documents the schema, asking no other host', async () => {
    const origins = new Set();
    browser.page.on('request', (request) => origins.add(new URL(request.url()).origin));
    const page = await browser.open('/explorer');
    await page.getByRole('searchbox').fill('authorizeMany');
    await browser.sees('Query.authorizeMany');
    await page
      .getByRole('textbox', { name: 'Operation' })
      .fill('{ application(code: "hr") { name } }');
    await page.keyboard.press('Control+Enter');
    await browser.sees('"People"', page.getByRole('textbox', { name: 'Answer' }));
    await browser.expectAccessible();
    expect([...origins]).toEqual([new URL(doorward.url).origin]);
  });

  test('an owner sees only their application, signs out, and comes back by a bookmark', async () => {
    await browser.signInAs('olga', PASSWORD);
    const page = await browser.open('/applications');
    await page.getByRole('link', { name: 'Customers' }).waitFor();
    expect(await page.getByRole('table').getByRole('link').allTextContents()).toEqual([
      'Customers',
    ]);
    expect(await browser.button('Register application').count()).toBe(0);
    expect(await page.getByRole('navigation').getByRole('link').allTextContents()).toEqual([
      'Home',
      'Applications',
      'Roles',
      'Explain',
      'Who can',
      'Findings',
      'GraphQL explorer',
    ]);
    await browser.open('/application?code=crm&tab=settings');
    await page.getByLabel('Description').fill('Kept by Olga');
    await browser.button('Save changes').click();
    await browser.sees(/^Saved$/);
    await browser.open('/application?code=hr');
    await browser.sees('Nothing is here');
    await browser.open('/audit');
    await browser.sees('This screen is not open to you');

    await browser.button('Account menu olga').click();
    await page.getByRole('menuitem', { name: 'Sign out' }).click();
    await page.waitForURL((url) => !url.pathname.endsWith('/audit'));
    await page.goto(`${doorward.url}/admin/applications?q=crm`);
    await page.locator('[name=account]').fill('olga');
    await page.locator('[name=password]').fill(PASSWORD);
    await page.keyboard.press('Enter');
    await page.getByRole('link', { name: 'Customers' }).waitFor();
    expect(page.url()).toBe(`${doorward.url}/admin/applications?q=crm`);
  });

  test('an auditor can look, and has nothing to press', async () => {
    await browser.signInAs('audrey', PASSWORD);
    const page = await browser.open('/application?code=crm&tab=pages&page=List');
    expect(await page.getByLabel('Route name').isDisabled()).toBe(true);
    expect(
      await page.getByRole('button', { name: /^(Add|Import|Move|Actions|Edit)/ }).count(),
    ).toBe(0);
  });
});
