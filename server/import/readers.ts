// What the worker thread is asked to run.
import { inPieces, type Pieces } from './pieces.js';
import {
  readUserList,
  type UserList,
  type UserListOptions,
  type UserRow,
} from './users/read-user-list.js';

export { readOpenApi } from './openapi/read-openapi.js';
export { readRouteTable } from './routes/read-route-table.js';

export function readPackedUserList(
  bytes: Uint8Array,
  options: UserListOptions,
): Omit<UserList, 'rows'> & { rows: Pieces<UserRow> } {
  const list = readUserList(bytes, options);
  return { ...list, rows: inPieces(list.rows) };
}
