import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  changedCells,
  editedGrants,
  NO_EDITS,
  versionsOf,
  withEdits,
  type CellEdit,
  type Column,
} from '../../admin/matrix/edits.js';
import { filterRows, subtreeOf, unfoldedRows } from '../../admin/matrix/rows.js';
import { Sheet } from '../../admin/matrix/sheet.js';
import {
  cellInput,
  columnOf,
  grantRows,
  impliedByButtons,
  type ApiRule,
  type Page,
} from '../../admin/screens/permissions/grant-model.js';
import {
  inheritedFromIncludes,
  permissionRows,
  roleColumn,
} from '../../admin/screens/roles/role-model.js';

const page = (key: string, parent?: string, more: Partial<Page> = {}): Page => ({
  key,
  title: key,
  fullPath: null,
  component: null,
  redirect: null,
  parent: parent ? { key: parent } : null,
  buttons: [],
  ...more,
});
const button = (key: string, ...apis: string[]) => ({
  key,
  code: key.split('#')[1]!,
  description: null,
  apiRules: apis.map((api) => ({ key: api })),
});
const rule = (method: string, pattern: string, authType: ApiRule['authType'] = 'PERMISSION') => ({
  key: `${method} ${pattern}`,
  method,
  pattern,
  description: null,
  authType,
});

const PAGES = [
  page('Sales'),
  page('Customers', 'Sales', {
    buttons: [button('Customers#add', 'POST /customers'), button('Customers#delete')],
  }),
  page('Forecast', 'Sales'),
  page('Reports', undefined, { component: 'reports' }),
  page('Yearly', 'Reports'),
];
const RULES = [
  rule('GET', '/customers'),
  rule('POST', '/customers'),
  rule('GET', '/customers/:id'),
  rule('GET', '/health', 'ANONYMOUS'),
];

const permission = (keys: Record<string, string[]> = {}, code = 'view') =>
  columnOf({
    id: code,
    code,
    name: code,
    version: 3,
    grantKeys: { pages: [], buttons: [], apiRules: [], mfaApiRules: [], ...keys },
  });

/** One column of the permission matrix, worked as a person would. */
function open(column: Column, search = '') {
  const rows = grantRows(PAGES, RULES, [column], (title) => `${title} itself`);
  const shown = filterRows(rows, search);
  const named = (name: string) => rows.find((row) => row.name === name)!;
  let edits = NO_EDITS;
  const sheet = () => new Sheet(rows, edits, impliedByButtons(PAGES));
  const edit = (cells: CellEdit[]) => void (edits = withEdits(edits, cells));
  const changes = (latest = column) =>
    changedCells([latest], edits, new Set(rows.map(({ id }) => id)));
  return {
    rows,
    shown,
    changes,
    cell: (name: string) => sheet().cell(column, named(name)),
    click: (name: string) =>
      edit(sheet().press(column, named(name), subtreeOf(shown, named(name)))),
    clickColumn: () => edit(sheet().toggle([column], shown)),
    clickShield: (name: string) => edit(sheet().toggleSignIn(column, named(name))),
    sent: () => changes().map(cellInput),
    saved: () => ({ ...column, grants: editedGrants(column, edits) }),
  };
}

describe('the permission matrix', () => {
  it('never grants a sibling by saving a half-checked parent and opening it again', () => {
    const matrix = open(permission());
    matrix.click('Forecast');
    expect(matrix.cell('Sales').mark).toBe('some');
    expect(matrix.sent()).toEqual([{ permission: 'view', page: 'Forecast', granted: true }]);

    const reopened = open(matrix.saved());
    expect(reopened.cell('Sales').mark).toBe('some');
    expect(reopened.cell('Customers').mark).toBe('none');
    expect(reopened.sent()).toEqual([]);
  });

  it('does not take a stored grant of a parent for a grant of its children', () => {
    const matrix = open(permission({ pages: ['Sales'] }));
    const marks = ['Sales', 'Sales itself', 'Customers'].map((name) => matrix.cell(name).mark);
    expect(marks).toEqual(['some', 'granted', 'none']);
  });

  it('lets a parent that is a screen be granted without its children', () => {
    const matrix = open(permission());
    matrix.click('Reports itself');
    expect(matrix.sent()).toEqual([{ permission: 'view', page: 'Reports', granted: true }]);
  });

  it('ticks and clears a whole subtree', () => {
    const matrix = open(permission());
    matrix.click('Sales');
    expect([...matrix.saved().grants.keys()]).toEqual([
      'page:Customers',
      'button:Customers#add',
      'button:Customers#delete',
      'page:Forecast',
    ]);
    expect(matrix.cell('Sales').mark).toBe('granted');
    matrix.click('Sales');
    expect(matrix.sent()).toEqual([]);
  });

  it('keeps the rows that a filter hides, whatever is clicked', () => {
    const stored = permission({
      pages: ['Customers', 'Yearly'],
      buttons: ['Customers#delete'],
      apiRules: ['GET /customers'],
    });
    const search = fc.constantFrom('forecast', 'add', 'customers', 'reports', 'POST', ':id');
    const clicks = fc.array(fc.option(fc.nat()), { minLength: 1 });
    const property = fc.property(search, clicks, (text, picks) => {
      const matrix = open(stored, text);
      for (const pick of picks) {
        if (pick === null) matrix.clickColumn();
        else matrix.click(matrix.shown[pick % matrix.shown.length]!.name);
      }
      const hidden = matrix.rows.filter((row) => !matrix.shown.includes(row));
      const grantsOf = ({ grants }: Column) => hidden.map(({ id }) => grants.get(id));
      expect(hidden).not.toEqual([]);
      expect(grantsOf(matrix.saved())).toEqual(grantsOf(stored));
    });
    fc.assert(property, { seed: 4 });
  });

  it('derives a parent from its hidden children too', () => {
    const matrix = open(permission(), 'forecast');
    expect(matrix.shown.map(({ name }) => name)).toEqual(['Sales', 'Forecast']);
    matrix.click('Sales');
    expect(matrix.cell('Sales').mark).toBe('some');
  });

  it('shows what a button brings as implied, and does not save it', () => {
    const matrix = open(permission());
    matrix.click('Customers › add');
    expect(matrix.cell('Customers')).toMatchObject({ mark: 'implied', sources: ['add'] });
    expect(matrix.cell('POST /customers').mark).toBe('implied');
    expect(matrix.sent()).toEqual([{ permission: 'view', button: 'Customers#add', granted: true }]);
  });

  it('grants a page without its buttons, and clears them with it', () => {
    const matrix = open(permission());
    matrix.click('Customers');
    expect(matrix.cell('Customers › add').mark).toBe('none');
    matrix.click('Customers › add');
    matrix.click('Customers');
    expect(matrix.sent()).toEqual([]);
  });

  it('does not lose a second factor to a bulk tick, or to clearing and ticking again', () => {
    const matrix = open(
      permission({ apiRules: ['GET /customers'], mfaApiRules: ['GET /customers'] }),
    );
    matrix.click('/customers');
    matrix.click('GET /customers');
    matrix.click('GET /customers');
    matrix.clickShield('GET /customers/:id');
    expect(matrix.sent()).toEqual([
      { permission: 'view', apiRule: 'POST /customers', granted: true, signIn: 'ANY' },
      { permission: 'view', apiRule: 'GET /customers/:id', granted: true, signIn: 'MFA' },
    ]);
  });

  it('leaves locked columns, and rules that take no permission, alone', () => {
    const locked = open({ ...permission(), locked: true });
    locked.clickColumn();
    expect(locked.sent()).toEqual([]);
    const matrix = open(permission());
    matrix.clickColumn();
    expect(matrix.saved().grants.has('apiRule:GET /customers')).toBe(true);
    expect(matrix.saved().grants.has('apiRule:GET /health')).toBe(false);
  });

  it('lays kept edits over a newer version without undoing the other person', () => {
    const matrix = open(permission());
    matrix.click('Forecast');
    matrix.click('Yearly');
    const changes = matrix.changes({
      ...permission({ pages: ['Customers', 'Yearly'] }),
      version: 4,
    });
    expect(changes.map(cellInput)).toEqual([
      { permission: 'view', page: 'Forecast', granted: true },
    ]);
    expect(versionsOf(changes)).toEqual([{ code: 'view', version: 4 }]);
  });

  it('folds a subtree out of sight', () => {
    const names = unfoldedRows(open(permission()).rows, new Set(['container:Sales'])).map(
      ({ name }) => name,
    );
    expect(names.slice(0, 3)).toEqual(['Sales', 'Reports', 'Reports itself']);
  });
});

describe('the role matrix', () => {
  const application = { code: 'crm', name: 'CRM', builtIn: false };
  const entry = (code: string, pages: string[], apiRules: string[]) => ({
    key: `crm:${code}`,
    code,
    name: code,
    application,
    grantKeys: { pages, buttons: [], apiRules },
  });
  const rows = permissionRows([entry('call', [], ['GET /']), entry('see', ['Home'], [])], {
    pagePermissions: 'Pages',
    mixedPermissions: 'Both',
    apiPermissions: 'APIs',
    emptyPermissions: 'Empty',
  });
  const role = (code: string, includes: string[], keys: string[] = [], enabled = true) => ({
    id: code,
    code,
    name: code,
    version: 1,
    enabled,
    builtIn: false,
    includes: includes.map((id) => ({ id })),
    permissions: keys.map((key) => ({ key })),
  });

  it('shows page and API permissions apart', () => {
    expect(rows.map(({ item }) => item.label)).toEqual(['CRM', 'Pages', 'see', 'APIs', 'call']);
  });

  it.each([
    { enabled: true, sources: [['base'], ['base']] },
    { enabled: false, sources: [undefined, undefined] },
  ])(
    'names the source of stored and unsaved grants (middle role enabled: $enabled)',
    ({ enabled, sources }) => {
      const roles = [
        role('top', ['middle']),
        role('middle', ['base'], [], enabled),
        role('base', [], ['crm:see']),
      ];
      const columns = roles.map((one) => roleColumn({ ...one, viewerCanEdit: true }));
      const edits = withEdits(NO_EDITS, [{ column: columns[2]!, row: 'crm:call', grant: 'ANY' }]);
      const sheet = new Sheet(rows, edits, inheritedFromIncludes(roles, columns));
      const cells = rows
        .filter(({ grantable }) => grantable)
        .map((row) => sheet.cell(columns[0]!, row));
      expect(cells.map((cell) => cell.sources)).toEqual(sources);
      expect(columns.map((column) => sheet.cell(column, rows[0]!).mark)).toEqual([
        enabled ? 'implied' : 'none',
        'implied',
        'granted',
      ]);
    },
  );
});
