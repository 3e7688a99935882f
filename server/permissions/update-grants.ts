import type { ApplicationRecord, PermissionRecord, RequiredSignIn } from '../decision/records.js';
import { at, invalid } from '../errors/mistake.js';
import { idList } from '../policy/lookup.js';
import type { Draft } from '../writes/draft.js';
import { apiGrantList } from './save-permission.js';

export interface GrantCell {
  readonly permission: string;
  readonly page?: string | null;
  readonly button?: string | null;
  readonly apiRule?: string | null;
  readonly granted: boolean;
  readonly signIn?: RequiredSignIn | null;
}

interface Column {
  readonly page: Set<string>;
  readonly button: Set<string>;
  readonly apiRule: Map<string, RequiredSignIn>;
}

const columnOf = (permission: PermissionRecord): Column => ({
  page: new Set(permission.pageIds),
  button: new Set(permission.buttonIds),
  apiRule: new Map(permission.apiGrants.map((grant) => [grant.apiRuleId, grant.signIn])),
});

/** Sets the named cells of an application's permission matrix, and leaves all others alone. */
export async function updateGrants(
  draft: Draft,
  application: ApplicationRecord,
  cells: readonly GrantCell[],
): Promise<PermissionRecord[]> {
  const columns = new Map<string, Column>();

  const setCell = (cell: GrantCell): void => {
    const permission = draft.lookup.oneIn(application, 'permission', cell.permission, 'permission');
    const column = columns.get(permission.id) ?? columnOf(permission);
    columns.set(permission.id, column);
    const [kind, ...others] = (['page', 'button', 'apiRule'] as const).filter(
      (one) => cell[one] != null,
    );
    if (!kind || others.length > 0) throw invalid('Give one of page, button and apiRule.');
    if (cell.signIn && kind !== 'apiRule')
      throw invalid('Only an API grant has a sign-in.', 'signIn');
    const { id } = draft.lookup.oneIn(application, kind, cell[kind] ?? '', kind);
    if (!cell.granted) column[kind].delete(id);
    else if (kind === 'apiRule')
      column.apiRule.set(id, cell.signIn ?? column.apiRule.get(id) ?? 'ANY');
    else column[kind].add(id);
  };

  for (const [index, cell] of cells.entries()) {
    at(['cells', index], () => setCell(cell));
    await draft.breathe();
  }
  return [...columns].map(([id, column]) =>
    draft.update('permission', id, {
      pageIds: idList(column.page),
      buttonIds: idList(column.button),
      apiGrants: apiGrantList(column.apiRule),
    }),
  );
}
