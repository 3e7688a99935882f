import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import type { Browser, BrowserContext, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { expectAccessible, hasChromium, launchChromium } from '../support/browser.js';
import { ROOT } from '../support/docs.js';
import { totpCode } from '../support/sign-in-fixtures.js';

describe.runIf(hasChromium)('the demo', { timeout: 120_000 }, () => {
  let demo: ChildProcessWithoutNullStreams;
  let browser: Browser;
  let printed = '';
  const pageErrors: Error[] = [];

  const address = (name: string) => new RegExp(`${name}.* (http\\S+)`).exec(printed)![1]!;
  const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
  const heading = (page: Page, name: string) => page.getByRole('heading', { name, exact: true });
  const menu = (page: Page) => page.getByRole('navigation').getByRole('link').allTextContents();
  const buttons = async (page: Page) =>
    [...new Set(await page.getByRole('main').getByRole('button').allTextContents())].map((text) =>
      text.trim(),
    );
  const call = (page: Page, method: string, path: string) =>
    page.evaluate(
      async ([method, path]) => (await fetch(path!, { method })).status,
      [method, path],
    );

  async function open(context: BrowserContext, url: string) {
    const page = await context.newPage();
    page.on('pageerror', (error) => pageErrors.push(error));
    await page.goto(url, { waitUntil: 'commit' });
    return page;
  }

  /** In a browser of its own, with the password that the demo printed. */
  async function signIn(account: string, url: string) {
    const context = await browser.newContext({ locale: 'en-US', reducedMotion: 'reduce' });
    context.setDefaultTimeout(30_000);
    const page = await open(context, url);
    await page.locator('[name=account]').fill(account);
    await page
      .locator('[name=password]')
      .fill(new RegExp(`^ +${account} +(\\S+)`, 'm').exec(printed)![1]!);
    await page.locator('[name=password]').press('Enter');
    await page.getByRole('navigation').first().waitFor();
    return page;
  }

  beforeAll(async () => {
    demo = spawn(process.execPath, [join(ROOT, 'examples/demo.js'), '--any-port']);
    demo.stderr.pipe(process.stderr);
    await new Promise<void>((resolve, reject) => {
      for (const stream of [demo.stdout, demo.stderr]) {
        stream.on('data', (text) => (printed += text).includes('Ctrl-C') && resolve());
      }
      demo.on('close', () => reject(new Error(printed)));
    });
    browser = await launchChromium();
  });
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    expect(pageErrors.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    if (demo.kill()) await once(demo, 'exit');
  });

  test('a seller signs in once, loses a button and its API, and signs out of both applications', async () => {
    const crm = await signIn('demo.seller', `${address('Customers')}/sales/customers`);
    await crm.getByText('Alder Freight').waitFor();
    expect(await menu(crm)).toEqual(['Dashboard', 'Customers', 'Deals']);
    expect(await buttons(crm)).toEqual(['New customer']);
    await expectAccessible(crm);
    await button(crm, 'New customer').click();
    await crm.getByLabel('Name').fill('Gum Works');
    await crm.getByLabel('City').fill('Perth');
    await button(crm, 'Save').click();
    await crm.getByRole('row', { name: /Gum Works Perth demo\.seller/ }).waitFor();
    expect(await call(crm, 'DELETE', '/api/customers/1')).toBe(403);

    const billing = await open(crm.context(), address('Billing'));
    await billing.getByText('#1041').waitFor();
    expect(await menu(billing)).toEqual(['Invoices']);
    expect(await buttons(billing)).toEqual([]);
    expect(await call(billing, 'POST', '/api/invoices/1041/settle')).toBe(403);
    await billing.goto(`${address('Billing')}/treasury/payouts`);
    await heading(billing, 'No such page').waitFor();

    const admin = await signIn('admin', address('Console'));
    await admin.goto(`${address('Console')}/application?code=crm&tab=permissions`);
    await admin
      .getByRole('checkbox', { name: 'Customers › New customer in Create customers' })
      .click();
    await button(admin, 'Review and save').click();
    await button(admin, 'Save changes').click();
    await admin.getByRole('dialog').waitFor({ state: 'detached' });

    expect(await call(crm, 'POST', '/api/customers')).toBe(403);
    // As when the seller comes back to the tab.
    await crm.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
    await button(crm, 'New customer').waitFor({ state: 'detached' });
    await heading(crm, 'Customers').waitFor();

    await button(crm, 'Sign out').click();
    await crm.locator('[name=password]').waitFor();
    expect(await call(billing, 'GET', '/api/invoices')).toBe(401);
    await billing.reload({ waitUntil: 'commit' });
    await billing.locator('[name=password]').waitFor();
  });

  test('a manager sees more, reloads a deep link, and steps up to approve a payout', async () => {
    const billing = await signIn(
      'demo.manager',
      `${address('Billing')}/receivables/invoices/1042?from=mail`,
    );
    await billing.reload();
    await heading(billing, 'Invoice #1042').waitFor();
    expect(billing.url()).toBe(`${address('Billing')}/receivables/invoices/1042?from=mail`);
    expect(await menu(billing)).toEqual(['Invoices', 'Payouts']);
    expect(await buttons(billing)).toEqual(['Void']);
    await billing.getByRole('link', { name: 'Invoices', exact: true }).click();
    await button(billing, 'Mark paid').first().waitFor();
    await expectAccessible(billing);

    const crm = await open(billing.context(), `${address('Customers')}/sales`);
    await button(crm, 'Delete').first().waitFor();
    expect(await menu(crm)).toEqual(['Dashboard', 'Customers', 'Deals', 'Forecast']);
    expect(await buttons(crm)).toContain('Export');

    await billing.getByRole('link', { name: 'Payouts' }).click();
    await button(billing, 'Approve').first().click();
    const key = await billing.locator('#key').textContent();
    await billing.locator('[name=code]').fill(totpCode(key!));
    await billing.locator('[name=code]').press('Enter');
    await billing.getByText('I have saved them').click();
    await button(billing, 'Approve').first().click();
    await billing.getByText('by demo.manager').waitFor();
    expect(await call(crm, 'GET', '/api/customers')).toBe(200);
  });
});
