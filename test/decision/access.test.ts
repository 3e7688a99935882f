import { describe, expect, it } from 'vitest';
import { accessOf } from '../../server/decision/access.js';
import { fullPaths } from '../../server/decision/page-paths.js';
import { application, button, page, permission, policyOf, role } from './sample-records.js';

function seen(records, granted): any {
  const grants = {
    pageIds: granted.filter((id) => !id.includes('#')),
    buttonIds: granted.filter((id) => id.includes('#')),
  };
  const policy = policyOf(
    ...records,
    permission('some', grants),
    permission('elsewhere', { applicationId: 'hr' }),
    role('role', ['some', 'elsewhere']),
  );
  return accessOf(policy, application(), { roleIds: ['role'] }, 0);
}

const sales = (fields = {}) => [
  page('Sales', '/sales', { component: 'Layout', ...fields }),
  page('Detail', 'deals/:id', { parentId: 'Sales' }),
  page('Forecast', 'forecast', { parentId: 'Sales' }),
  page('Leads', 'leads', { parentId: 'Sales' }),
  page('Home', '/home'),
];

describe('routes', () => {
  it('shows granted pages in order, under their ancestors, and nothing else', () => {
    expect(seen(sales(), ['Home', 'Leads']).routes()).toEqual([
      { path: '/sales', component: 'Layout', children: [{ path: 'leads' }] },
      { path: '/home' },
    ]);
    expect(seen(sales(), ['Sales']).routes()).toEqual([{ path: '/sales', component: 'Layout' }]);
    expect(seen(sales(), []).permissions()).toEqual(['some']);
  });

  it("gives the application's own fields and names back", () => {
    const fields = { meta: { title: '销售' }, extra: { hidden: false }, aliases: { path: 'url' } };
    expect(seen([page('A', '/a', fields)], ['A']).routes()).toEqual([
      { path: '/a', url: '/a', hidden: false, meta: { title: '销售' } },
    ]);
  });

  it.each([
    ['/sales/forecast', '/sales/leads'],
    ['/sales/forecast/?tab=1', '/sales/leads'],
    ['/sales/forecast/2026', '/sales/leads'],
    ['forecast', '/sales/leads'],
    ['./forecast', '/sales/leads'],
    ['home', '/sales/leads'],
    ['Forecast', '/sales/leads'],
    ['leads', 'leads'],
    ['/sales/deals/7', '/sales/deals/7'],
    ['noRedirect', 'noRedirect'],
    ['/404', '/404'],
    ['https://example.com/home', 'https://example.com/home'],
  ])('turns the redirect %s into %s', (redirect, expected) => {
    const pages = sales({ redirect, aliases: { redirect: 'redirectTo' } });
    expect(seen(pages, ['Detail', 'Leads']).routes()[0]).toMatchObject({
      redirect: expected,
      redirectTo: expected,
    });
  });

  it('drops a redirect that has nowhere to go', () => {
    const pages = sales({ redirect: '/home', aliases: { redirect: 'to' }, extra: { to: 'x' } });
    expect(seen(pages, ['Sales']).routes()).toEqual([{ path: '/sales', component: 'Layout' }]);
  });

  it('turns an index route to a visible sibling', () => {
    const pages = [page('Index', '', { parentId: 'Sales', redirect: 'forecast' }), ...sales()];
    expect(seen(pages, ['Index', 'Leads']).routes()[0].children).toContainEqual({
      path: '',
      redirect: '/sales/leads',
    });
  });

  it('leaves out free-form fields that name a hidden page', () => {
    const meta = { title: 'Home', activeMenu: '/home', related: ['/sales', '/sales/leads'] };
    const pages = sales({ meta, extra: { redirect: { name: 'Forecast' } } });
    expect(seen(pages, ['Sales']).routes()).toEqual([
      { path: '/sales', component: 'Layout', meta: { title: 'Home', related: ['/sales'] } },
    ]);
    expect(seen(pages, ['Home', 'Leads', 'Forecast']).routes()[0]).toMatchObject({
      meta,
      redirect: { name: 'Forecast' },
    });
  });
});

describe('buttons', () => {
  const paths = {
    One: '/c/:id',
    New: '/c/new',
    Number: '/c/:id(\\d+)',
    Optional: '/o/:tab?',
    Files: '/files/:rest(.*)*',
    Chinese: '/客户',
    Lost: '/*',
  };
  const records = Object.entries(paths).flatMap(([key, path]) => [
    page(key, path),
    button(`${key}#${key}`),
    button(`${key}#withheld`),
  ]);
  const granted = Object.keys(paths).flatMap((key) => (key === 'New' ? [] : `${key}#${key}`));

  it.each([
    ['One', ['One']],
    ['/c/:id', ['One']],
    ['/c/abc/?x=1#y', ['One']],
    ['/#/c/abc', ['One']],
    ['/c/42', ['Number']],
    ['/c/new', []],
    ['/c/NEW/', []],
    ['/o', ['Optional']],
    ['/o/a', ['Optional']],
    ['/files', ['Files']],
    ['/files/a/b', ['Files']],
    ['/%E5%AE%A2%E6%88%B7', ['Chinese']],
    ['/o/a/b', ['Lost']],
    ['Unknown', []],
  ])('%s has %j', (where, codes) => {
    expect(seen(records, granted).buttons(where)).toEqual(codes);
  });

  it('shows the page of a granted button, and no button of a container', () => {
    const access = seen([...sales(), button('Sales#x'), button('Leads#add')], ['Leads#add']);
    expect(access.routes()[0].children).toEqual([{ path: 'leads' }]);
    expect(access.buttons('/sales/leads')).toEqual(['add']);
    expect(access.buttons('Sales')).toEqual([]);
  });
});

it('works out full paths past pages that have none', () => {
  const policy = policyOf(
    page('A', 'a/'),
    page('Folder', null, { parentId: 'A' }),
    page('B', 'b', { parentId: 'Folder' }),
    page('C', '/c', { parentId: 'B' }),
    page('Link', 'https://example.com/', { parentId: 'A' }),
  );
  expect([...fullPaths(policy, 'crm').values()]).toEqual([
    '/a',
    null,
    '/a/b',
    '/c',
    'https://example.com/',
  ]);
});
