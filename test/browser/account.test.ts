import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import * as openid from 'openid-client';
import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { expectAccessible, hasChromium, launchChromium } from '../support/browser.js';
import { useDoorward } from '../support/doorward.js';
import { startMailbox } from '../support/mailbox.js';
import {
  addApplication,
  addUser,
  PASSWORD,
  reasonFor,
  totpCode,
} from '../support/sign-in-fixtures.js';
import type { Client } from '../support/sign-in.js';

const mailbox = await startMailbox();
afterAll(() => mailbox.close());

describe.runIf(hasChromium)('in a browser', () => {
  const doorward = useDoorward({ env: { DOORWARD_SMTP_URL: mailbox.url } });
  const site = createServer((_request, response) => response.end('The application'));
  let browser: Browser;
  let page: Page;
  /** Another site than Doorward's 127.0.0.1, as SameSite sees it. */
  let origin: string;

  beforeAll(async () => {
    await once(site.listen(0, '127.0.0.1'), 'listening');
    origin = `http://localhost:${(site.address() as AddressInfo).port}`;
    browser = await launchChromium();
  });
  afterAll(async () => {
    await browser?.close();
    site.close();
  });
  beforeEach(async () => {
    page = await (await browser.newContext({ locale: 'en-US' })).newPage();
  });
  afterEach(() => page.context().close());

  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const follow = (name: string) => page.getByRole('link', { name, exact: true }).click();
  const sees = (text: string) => page.getByText(text).first().waitFor();

  async function givePassword(account: string, password = PASSWORD) {
    await page.getByLabel('Username, email or phone').fill(account);
    await page.getByLabel('Password').fill(password);
    await press('Sign in');
  }

  /** Sends the browser to Doorward, as an application does. `finish` waits until it is back. */
  async function begin(app: Client, parameters: Record<string, string> = {}) {
    const config = await openid.discovery(new URL(doorward.url), app.code, app.secret, undefined, {
      execute: [openid.allowInsecureRequests],
    });
    const wanted = { redirect_uri: app.redirectUri, scope: 'openid profile', ...parameters };
    await page.goto(openid.buildAuthorizationUrl(config, wanted).href);
    const finish = async () => {
      await page.waitForURL(`${app.redirectUri}?**`);
      return openid.authorizationCodeGrant(config, new URL(page.url()));
    };
    return { config, finish };
  }

  async function enrol() {
    await page
      .getByLabel('Code', { exact: true })
      .fill(totpCode(await page.locator('#key').innerText()));
    await press('Turn on');
    await sees('Save your recovery codes');
    const codes = await page.getByRole('listitem').allInnerTexts();
    await follow('I have saved them');
    return codes;
  }

  test('without JavaScript, one password enters two applications and one logout leaves both', async () => {
    await page.context().close();
    page = await (
      await browser.newContext({ javaScriptEnabled: false, locale: 'en-US' })
    ).newPage();
    const [a, b] = [
      await addApplication(doorward, {}, origin),
      await addApplication(doorward, {}, origin),
    ];
    const username = await addUser(doorward, [a, b]);
    const { config, finish } = await begin(a);
    await givePassword(username);
    const inA = await finish();
    const inB = await (await begin(b)).finish();
    expect(await reasonFor(doorward, b, inB.access_token)).toBe('GRANTED');
    const fresh = await openid.refreshTokenGrant(config, inA.refresh_token!);
    expect(await openid.fetchUserInfo(config, fresh.access_token, inA.claims()!.sub)).toMatchObject(
      { username },
    );
    expect((await openid.tokenIntrospection(config, fresh.access_token)).active).toBe(true);

    await page.goto(
      openid.buildEndSessionUrl(config, {
        id_token_hint: inA.id_token!,
        post_logout_redirect_uri: a.home,
      }).href,
    );
    expect(page.url()).toBe(a.home);
    expect(await reasonFor(doorward, b, inB.access_token)).toBe('TOKEN_EXPIRED');
  });

  test('step-up enrols on the way, without a password', async () => {
    const app = await addApplication(doorward, {}, origin);
    const first = await begin(app);
    await expectAccessible(page);
    await givePassword(await addUser(doorward, [app]));
    const weak = await first.finish();
    expect(await reasonFor(doorward, app, weak.access_token, 'POST')).toBe('MFA_REQUIRED');
    const stepUp = await begin(app, { acr_values: 'mfa' });
    await enrol();
    expect(await reasonFor(doorward, app, (await stepUp.finish()).access_token, 'POST')).toBe(
      'GRANTED',
    );
    expect(await reasonFor(doorward, app, weak.access_token)).toBe('GRANTED');
  });

  test('enrolment from My account, recovery, and a reset by an administrator', async () => {
    const user = await addUser(doorward, [await addApplication(doorward)]);
    await page.goto(doorward.url);
    await givePassword(user);
    await follow('Set up');
    const [recoveryCode] = await enrol();
    await sees('Recovery codes left: 10');
    await expectAccessible(page);

    await press('Sign out');
    await follow('Sign in again');
    await givePassword(user);
    await page.getByLabel('Code', { exact: true }).fill(recoveryCode!);
    await press('Verify');
    await sees('Recovery codes left: 9');

    await doorward.mutate('resetSecondFactor', { user });
    await page.reload();
    await givePassword(user);
    await page.getByRole('link', { name: 'Set up' }).waitFor();
  });

  test('a forgotten password is reset by mail, and the language stays as chosen', async () => {
    const [email, password] = ['forgetful@example.test', 'another test-only passphrase'];
    await addUser(doorward, [], { email });
    await page.goto(doorward.url);
    await follow('Forgot your password?');
    await sees('We will email you a link.');
    await page.getByLabel('Username, email or phone').fill(email);
    await press('Send the link');
    await sees('Check your email');
    await page.goto(await mailbox.linkFor(email));
    await follow('中文');
    await page.getByLabel('新密码', { exact: true }).fill(password);
    await page.getByLabel('再次输入新密码').fill(password);
    await press('保存密码');
    await follow('登录');
    await page.getByLabel('密码').fill(password);
    await press('登录');
    await page.getByRole('heading', { name: '我的账号' }).waitFor();
  });
});
