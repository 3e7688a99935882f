import { beforeEach, describe, expect, test } from 'vitest';
import { hasChromium, poll, useConsole } from '../support/browser.js';
import { useDoorward } from '../support/doorward.js';
import { outlineOf } from '../support/page-outline.js';

describe.runIf(hasChromium)('moving pages', () => {
  const doorward = useDoorward();
  const browser = useConsole(doorward);
  let made = 0;
  let code;

  const row = (name) => browser.page.getByRole('treeitem', { name: RegExp(`^${name} `) });
  const open = (search = '') => browser.open(`/application?code=${code}&tab=pages${search}`);
  const outline = () => outlineOf(doorward, code);
  async function expectOutline(expected) {
    await poll(outline).toEqual(expected);
    await browser.page.locator('[role=tree][aria-busy=false]').waitFor();
    expect(await outline()).toEqual(expected);
  }
  async function moveUpAndHoldReload() {
    const page = await open('&page=D');
    await row('D').focus();
    const reload = await browser.holdAnswers('EditedPages');
    await page.keyboard.press('Alt+ArrowUp');
    await poll(() => reload.answered).toBe(1);
    return { page, reload };
  }
  async function failOnce(operation) {
    const failure = { release() {} };
    const released = new Promise<void>((resolve) => (failure.release = resolve));
    let failed = false;
    await browser.page.route('**/graphql', async (route) => {
      if (failed || route.request().postDataJSON().operationName !== operation)
        return route.fallback();
      failed = true;
      await released;
      await route.fulfill({ json: { errors: [{ message: 'Out of order.' }] } });
    });
    return failure;
  }

  beforeEach(async () => {
    code = `moves-${++made}`;
    const pages = [
      { name: 'A', path: '/a', children: [{ name: 'B', path: 'b' }] },
      { name: 'C', path: '/c' },
      { name: 'D', path: '/d' },
    ];
    await doorward.apply({ applications: [{ code, pages }] });
  });

  test('pages move by drag and by keyboard', async () => {
    const page = await open();
    await row('D').dragTo(row('C'));
    await expectOutline(['A', 'A/B', 'C', 'C/D']);
    await row('C').dragTo(row('A'), { targetPosition: { x: 100, y: 3 } });
    await expectOutline(['C', 'C/D', 'A', 'A/B']);
    await row('D').press('Alt+ArrowLeft');
    await expectOutline(['C', 'D', 'A', 'A/B']);
    await page.keyboard.press('Alt+ArrowDown');
    await expectOutline(['C', 'A', 'A/B', 'D']);
    await page.keyboard.press('Alt+ArrowRight');
    await expectOutline(['C', 'A', 'A/B', 'A/D']);
    await page.keyboard.press('Enter');
    await browser.button('Move up').click();
    await expectOutline(['C', 'A', 'A/D', 'A/B']);

    await page.getByRole('searchbox').fill('/a/b');
    await poll(() => page.getByRole('treeitem').count()).toBe(2);
    await page.reload();
    await page.getByRole('heading', { name: 'D', exact: true }).waitFor();
    expect(await page.getByRole('treeitem').count()).toBe(2);
  });

  test('moves made while an earlier one is being saved all happen, in order', async () => {
    const { page, reload } = await moveUpAndHoldReload();
    await page.keyboard.press('Alt+ArrowRight');
    await browser.button('Move up').click();
    await row('C').dragTo(row('B'), { targetPosition: { x: 100, y: 3 } });
    reload.release();
    await expectOutline(['A', 'A/D', 'A/C', 'A/B']);
  });

  test('a step that leads nowhere does not hold up those after it', async () => {
    const page = await open();
    await row('C').focus();
    const reload = await browser.holdAnswers('EditedPages');
    for (const key of ['Up', 'Up', 'Down', 'Down']) await page.keyboard.press(`Alt+Arrow${key}`);
    reload.release();
    await expectOutline(['A', 'A/B', 'D', 'C']);
  });

  test.each([
    ['MovePage', ['A', 'A/B', 'C', 'D']],
    ['EditedPages', ['A', 'A/B', 'D', 'C']],
  ])('when %s fails, it says so and gives up the waiting moves', async (operation, expected) => {
    const page = await open();
    await row('D').focus();
    const failure = await failOnce(operation);
    await page.keyboard.press('Alt+ArrowUp');
    await page.keyboard.press('Alt+ArrowRight');
    failure.release();
    await browser.sees('Out of order.');
    await expectOutline(expected);
  });

  test('a tree that could not be reloaded is loaded again before the next move', async () => {
    const page = await open();
    await row('D').focus();
    (await failOnce('EditedPages')).release();
    await page.keyboard.press('Alt+ArrowUp');
    await expectOutline(['A', 'A/B', 'D', 'C']);
    await page.keyboard.press('Alt+ArrowRight');
    await expectOutline(['A', 'A/B', 'A/D', 'C']);
  });

  test('a page added during a slow reload shows in the tree', async () => {
    const { page, reload } = await moveUpAndHoldReload();
    await browser.button('Add page').click();
    await browser.dialog().getByLabel('Route name').fill('Later');
    await browser.confirm('Add');
    reload.release();
    await page.getByRole('treeitem', { name: 'Later' }).waitFor();
    expect(await page.getByRole('treeitem').count()).toBe(5);
  });
});
