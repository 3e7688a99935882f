import type { Access } from '../answers.js';
import { type Endpoint, query } from './graphql.js';

const ACCESS = `query Access($input: AccessInput!, $page: String!, $hasPage: Boolean!) {
  access(input: $input) { routes permissions buttons(page: $page) @include(if: $hasPage) }
}`;

export async function queryAccess(
  endpoint: Endpoint,
  input: { resourceId: string; token?: string; user?: string },
  page: string | undefined,
): Promise<Access> {
  const { access } = await query<{ access: Omit<Access, 'buttons'> }>(endpoint, ACCESS, {
    input,
    page: page ?? '',
    hasPage: page !== undefined,
  });
  return { buttons: [], ...access };
}
