// What the worker thread is asked to run.
export { readOpenApi } from './openapi/read-openapi.js';
export { readRouteTable } from './routes/read-route-table.js';
export { readUserList } from './users/read-user-list.js';
