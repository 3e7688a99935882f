/** A policy document that uses every kind of thing, and names many before it declares them. */
export const WHOLE_MODEL = {
  $schema: './policy.schema.json',
  version: 1,
  users: [
    {
      username: 'mei',
      displayName: '陈梅',
      email: 'mei@example.com',
      phone: '+8613700000000',
      password: 'test-only-password-of-mei',
      groups: ['sales'],
      roles: [{ role: 'shop-owner', endsAt: '2999-01-01T00:00:00.000Z' }],
    },
    { username: 'omar', enabled: false, passwordHash: `{bcrypt}$2b$04$${'a'.repeat(53)}` },
  ],
  groups: [
    { code: 'sales', name: 'Sales', parent: 'head-office' },
    { code: 'head-office', description: 'Line one\nline two', roles: ['clerk'] },
  ],
  exclusiveRoles: [['clerk', 'refunder']],
  roles: [
    { code: 'clerk', includes: ['reader'], permissions: ['shop:sell'] },
    { code: 'reader', permissions: ['shop:read'] },
    { code: 'refunder', requireMfa: true, permissions: ['shop:refund'] },
    { code: 'shop-owner', owns: ['shop'] },
  ],
  applications: [
    {
      code: 'shop',
      resourceId: 'shop-api',
      clientSecret: 'test-only-secret-of-the-shop-0123456789',
      redirectUris: ['http://localhost:4101/callback'],
      audiences: ['stock'],
      idleTimeout: 600,
      signInPage: { color: '#112233' },
      pages: [
        {
          name: 'Trade',
          path: '/trade',
          redirect: '/trade/orders',
          aliases: { redirect: 'redirectTo' },
          extra: { hidden: false },
          meta: { title: '交易' },
          children: [
            {
              name: 'Orders',
              path: 'orders',
              buttons: [
                { code: 'new', apis: ['POST /orders'], extra: { colour: 'green' } },
                { code: 'copy' },
              ],
            },
            { name: 'Archive', path: 'archive' },
          ],
        },
      ],
      apiRules: [
        { method: 'DELETE', pattern: '/orders/{id}' },
        { method: 'GET', pattern: '/health', authType: 'ANONYMOUS', order: -1 },
        { method: 'GET', pattern: '/orders/**' },
        { method: 'GET', pattern: '/stock' },
        { method: 'POST', pattern: '/orders' },
      ],
      permissions: [
        { code: 'read', pages: ['Orders'], apis: ['GET /orders/**'] },
        { code: 'refund', apis: [{ api: 'DELETE /orders/{id}', signIn: 'MFA' }] },
        { code: 'sell', buttons: ['Orders#new'] },
      ],
    },
    { code: 'stock', access: 'EVERYONE', publicClient: true, roles: ['reader'] },
  ],
  settings: { signInPage: { title: 'Example' }, auditRetentionDays: 90 },
};
