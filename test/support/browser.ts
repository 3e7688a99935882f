import type Axe from 'axe-core';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import {
  chromium,
  type Browser,
  type BrowserContext,
  type Locator,
  type Page,
} from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { ADMIN_PASSWORD, type Doorward } from './doorward.js';
import { findProgram } from './programs.js';

const executablePath = findProgram('chromium');

/** For `describe.runIf`. The test run begins by naming the programs that are missing. */
export const hasChromium = executablePath !== undefined;

// With no graphics card, Chromium would emulate one, which costs more than drawing without it.
export const launchChromium = () => chromium.launch({ executablePath, args: ['--disable-gpu'] });

export const poll = (read) => expect.poll(read, { timeout: 15_000 });

const VIEWPORT = { width: 1360, height: 900 };

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
declare const axe: typeof Axe;

export async function expectAccessible(page: Page) {
  // Axe would measure the contrast of a dialog that is still fading in.
  await page.waitForFunction(() =>
    document
      .getAnimations()
      .every(
        ({ playState, effect }) =>
          playState !== 'running' || effect?.getTiming().iterations === Infinity,
      ),
  );
  if (await page.evaluate(() => typeof axe === 'undefined')) await page.evaluate(`${AXE};0`);
  const violations = await page.evaluate(
    async () =>
      (await axe.run({ resultTypes: ['violations'], iframes: false, preload: false })).violations,
  );
  const serious = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`));
  expect(serious).toEqual([]);
}

/** The console in a real Chromium. Each test starts signed in as the administrator. */
export class ConsoleBrowser {
  page!: Page;
  /** What the browser has logged as errors. A test that provokes one takes it out. */
  errors: string[] = [];
  private browser!: Browser;
  private administrator!: BrowserContext;

  constructor(private readonly doorward: Doorward) {}

  async launch() {
    this.browser = await launchChromium();
    this.administrator = await this.signIn('admin', ADMIN_PASSWORD);
  }

  async quit() {
    await this.browser?.close();
  }

  async newTab(context = this.administrator) {
    await this.page?.close();
    this.page = await context.newPage();
    this.page.on('pageerror', (error) => this.errors.push(String(error)));
    this.page.on('console', (message) => {
      if (message.type() === 'error')
        this.errors.push(`${message.text()} ${message.location().url}`);
    });
  }

  /** Keeps the administrator's tab, whose process has the console's scripts compiled already. */
  async reset() {
    if (this.page?.context() !== this.administrator) return this.newTab();
    await this.page.unrouteAll();
    await this.page.setViewportSize(VIEWPORT);
  }

  /** Goes on as another user, until the end of the test. */
  async signInAs(account: string, password: string) {
    await this.newTab(await this.signIn(account, password));
  }

  /** Opens a console address, such as `/roles?q=seller`. */
  async open(path = '') {
    await this.page.goto(`${this.doorward.url}/admin${path}`);
    await this.page.getByRole('main').waitFor();
    return this.page;
  }

  button(name: string, within: Page | Locator = this.page) {
    return within.getByRole('button', { name, exact: true });
  }

  /** The topmost dialog, or the one with this title. */
  dialog(name?: string | RegExp) {
    return this.page.getByRole('dialog', { name }).last();
  }

  /** Waits until this text shows. */
  async sees(text: string | RegExp, within: Page | Locator = this.page) {
    await within.getByText(text).filter({ visible: true }).first().waitFor();
  }

  /** Chooses from a select or a picker. */
  async choose(label: string, option: string | RegExp, within: Page | Locator = this.page) {
    const field = within.getByRole('combobox', { name: label, exact: true });
    await field.click({ force: true });
    await this.page.getByRole('option', { name: option }).click();
    await field.blur();
  }

  /** Chooses from the "…" menu of the thing with this name. */
  async act(name: string, action: string) {
    await this.button(`Actions for ${name}`).click();
    await this.page.getByRole('menuitem', { name: action, exact: true }).click();
  }

  /** Presses a dialog's button, and waits until no dialog is left. */
  async confirm(name: string) {
    await this.button(name, this.dialog()).click();
    await this.dialog().waitFor({ state: 'detached' });
  }

  /** The text of the file that a button saves. */
  async download(name: string) {
    const [file] = await Promise.all([
      this.page.waitForEvent('download'),
      this.button(name).click(),
    ]);
    return Buffer.concat(await (await file.createReadStream()).toArray()).toString();
  }

  /** A slow network: the server answers this operation, and the page hears it after `release`. */
  async holdAnswers(operation: string) {
    const hold = { answered: 0, release() {} };
    const released = new Promise<void>((resolve) => (hold.release = resolve));
    await this.page.route('**/graphql', async (route) => {
      if (route.request().postDataJSON().operationName !== operation) return route.fallback();
      const response = await route.fetch();
      hold.answered++;
      await released;
      await route.fulfill({ response });
    });
    return hold;
  }

  expectAccessible() {
    return expectAccessible(this.page);
  }

  private async signIn(account: string, password: string) {
    const context = await this.browser.newContext({
      locale: 'en-US',
      timezoneId: 'UTC',
      reducedMotion: 'reduce',
      viewport: VIEWPORT,
    });
    context.setDefaultTimeout(20_000);
    const page = await context.newPage();
    await page.goto(`${this.doorward.url}/admin`);
    await page.locator('[name=account]').fill(account);
    await page.locator('[name=password]').fill(password);
    await page.locator('[name=password]').press('Enter');
    await page.getByRole('navigation', { name: 'Main navigation' }).waitFor();
    await page.close();
    return context;
  }
}

/** One browser for a `describe`, after `useDoorward`. Any error in its console fails the test. */
export function useConsole(doorward: Doorward): ConsoleBrowser {
  const browser = new ConsoleBrowser(doorward);
  beforeAll(() => browser.launch());
  afterAll(() => browser.quit());
  beforeEach(() => browser.reset());
  afterEach(() => expect(browser.errors.splice(0)).toEqual([]));
  return browser;
}
