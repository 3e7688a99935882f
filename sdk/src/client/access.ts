import type { Access, Reason } from '../answers.js';
import { DoorwardError, refusalError } from '../error.js';
import { type Endpoint, query } from './graphql.js';

const ACCESS = `query Access($input: AccessInput!, $page: String!, $hasPage: Boolean!) {
  access(input: $input) { refusal routes permissions buttons(page: $page) @include(if: $hasPage) }
}`;

type Answer = Omit<Access, 'buttons'> & { refusal: Reason | null; buttons?: string[] };

export async function queryAccess(
  endpoint: Endpoint,
  input: { resourceId: string; token?: string; user?: string },
  page: string | undefined,
): Promise<Access> {
  const { access } = await query<{ access?: Answer }>(endpoint, ACCESS, {
    input,
    page: page ?? '',
    hasPage: page !== undefined,
  });
  if (!access) throw new DoorwardError('Doorward answered without `access`.');
  const { refusal, routes, permissions, buttons = [] } = access;
  if (refusal) throw refusalError(refusal);
  return { routes, permissions, buttons };
}
