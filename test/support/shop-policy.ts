/** A small application with everything in it, under names that start with `code`, so that tests do not meet. */
export function shopPolicy(code: string) {
  return {
    applications: [
      {
        code,
        clientSecret: `test-only-secret-0123456789abcdef-${code}`,
        redirectUris: [`http://${code}.localhost/callback`],
        pages: [
          {
            name: 'Store',
            path: '/store',
            children: [
              {
                name: 'Orders',
                path: 'orders',
                buttons: [
                  { code: 'add', apis: ['POST /orders'] },
                  { code: 'cancel', apis: ['DELETE /orders/{id}'] },
                ],
              },
              { name: 'Order', path: 'orders/:id', buttons: [{ code: 'print' }] },
              { name: 'Stock', path: 'stock' },
            ],
          },
        ],
        apiRules: [
          { method: 'GET', pattern: '/orders/**' },
          { method: 'POST', pattern: '/orders' },
          { method: 'DELETE', pattern: '/orders/{id}' },
        ],
        permissions: [
          { code: 'view', pages: ['Orders'], buttons: ['Order#print'], apis: ['GET /orders/**'] },
          { code: 'sell', buttons: ['Orders#add'] },
        ],
      },
    ],
    roles: [
      { code: `${code}-viewer`, permissions: [`${code}:view`] },
      { code: `${code}-seller`, includes: [`${code}-viewer`], permissions: [`${code}:sell`] },
    ],
    users: [
      { username: `${code}.seller`, roles: [`${code}-seller`] },
      { username: `${code}.nobody` },
    ],
  };
}
