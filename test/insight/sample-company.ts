/** Whatever belongs to the application `zebra` has that word in its name, so that a leak shows. */
export const COMPANY = {
  applications: [
    {
      code: 'crm',
      audiences: ['zebra'],
      pages: [
        {
          name: 'Sales',
          path: '/sales',
          meta: { title: '销售' },
          children: [
            { name: 'Deals', path: 'deals', buttons: [{ code: 'add', apis: ['POST /deals'] }] },
          ],
        },
      ],
      apiRules: [
        { method: 'GET', pattern: '/health', authType: 'ANONYMOUS' },
        { method: 'GET', pattern: '/deals/**' },
        { method: 'GET', pattern: '/deals/{id}' },
        { method: 'POST', pattern: '/deals' },
        { method: 'ANY', pattern: '/internal/**', authType: 'DENY' },
      ],
      permissions: [
        { code: 'view', pages: ['Deals'], apis: ['GET /deals/**', 'GET /deals/{id}'] },
        { code: 'create', buttons: ['Deals#add'] },
      ],
    },
    {
      code: 'zebra',
      pages: [{ name: 'zebra-page', path: '/zebra', buttons: [{ code: 'zebra-button' }] }],
      apiRules: [
        { method: 'GET', pattern: '/zebra' },
        { method: 'GET', pattern: '/zebra/**', authType: 'ANONYMOUS' },
      ],
      permissions: [
        { code: 'zebra-view', buttons: ['zebra-page#zebra-button'], apis: ['GET /zebra'] },
      ],
    },
  ],
  roles: [
    { code: 'viewer', permissions: ['crm:view'] },
    { code: 'seller', includes: ['viewer'], permissions: ['crm:create'] },
    { code: 'zebra-keeper', permissions: ['zebra:zebra-view'] },
    { code: 'zebra-mixed', includes: ['viewer'], permissions: ['crm:create', 'zebra:zebra-view'] },
  ],
  groups: [
    { code: 'zebra-sales', roles: ['seller'] },
    { code: 'zebra-north', parent: 'zebra-sales' },
  ],
  users: [
    { username: 'ann', displayName: '=SUM(1)', groups: ['zebra-north'] },
    { username: 'bob', roles: ['viewer'] },
    { username: 'cat', roles: ['zebra-mixed'] },
    { username: 'dan', roles: ['zebra-keeper'] },
  ],
};

export const inDays = (days: number) => new Date(Date.now() + days * 86_400_000).toISOString();

/** The `Authorization` header of a new API key. */
export async function keyFor(doorward, name: string, roles: string[], more = {}) {
  const { secret } = await doorward.mutate('createApiKey', { name, roles, ...more }, 'secret');
  return `Bearer ${secret}`;
}
