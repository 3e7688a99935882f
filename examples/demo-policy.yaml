# Two applications with their roles and demo accounts. The secrets and passwords here are public:
# use this document on throw-away data only.
version: 1
applications:
  - code: crm
    name: Customers
    description: A demo CRM, in React and Express
    frontendUrl: http://localhost:4101
    clientSecret: demo-only-crm-secret-0123456789abcdef
    redirectUris: [http://localhost:4101/auth/callback]
    postLogoutRedirectUris: [http://localhost:4101/]
    pages:
      - { name: Dashboard, path: /dashboard, component: dashboard, meta: { title: Dashboard } }
      - name: Sales
        path: /sales
        redirect: /sales/customers
        meta: { title: Sales }
        children:
          - name: Customers
            path: customers
            component: customers
            meta: { title: Customers }
            buttons:
              - { code: add, description: New customer, apis: ['POST /api/customers'] }
              - { code: delete, description: Delete, apis: ['DELETE /api/customers/{id}'] }
              - { code: export, description: Export, apis: ['GET /api/customers/export'] }
          - name: Deals
            path: deals
            component: deals
            meta: { title: Deals }
            buttons:
              - { code: advance, description: Next stage, apis: ['POST /api/deals/{id}/advance'] }
      - name: Planning
        path: /planning
        redirect: /planning/forecast
        meta: { title: Planning }
        children:
          - { name: Forecast, path: forecast, component: forecast, meta: { title: Forecast } }
    apiRules:
      - { method: GET, pattern: /api/health, description: Health check, authType: ANONYMOUS }
      - { method: GET, pattern: /api/summary, description: Key figures, authType: AUTHENTICATED }
      - { method: GET, pattern: /api/customers, description: List customers }
      - { method: POST, pattern: /api/customers, description: Create a customer }
      - { method: DELETE, pattern: '/api/customers/{id}', description: Delete a customer }
      - { method: GET, pattern: /api/customers/export, description: Export all customers }
      - { method: GET, pattern: /api/deals, description: List deals }
      - { method: POST, pattern: '/api/deals/{id}/advance', description: Advance a deal }
      - { method: GET, pattern: /api/forecast, description: Revenue forecast }
      - {
          method: ANY,
          pattern: /api/internal/**,
          description: Never public,
          authType: DENY,
          order: -1,
        }
    permissions:
      - {
          code: view,
          name: View customers,
          pages: [Dashboard, Customers],
          apis: ['GET /api/customers'],
        }
      - { code: create, name: Create customers, buttons: ['Customers#add'] }
      - { code: delete, name: Delete customers, buttons: ['Customers#delete'] }
      - { code: export, name: Export customers, buttons: ['Customers#export'] }
      - { code: deals, name: Work on deals, buttons: ['Deals#advance'], apis: ['GET /api/deals'] }
      - { code: forecast, name: View the forecast, pages: [Forecast], apis: ['GET /api/forecast'] }
  - code: billing
    name: Billing
    description: A demo billing desk, in Vue and Fastify
    frontendUrl: http://localhost:4102
    clientSecret: demo-only-billing-secret-0123456789abcdef
    redirectUris: [http://localhost:4102/auth/callback]
    postLogoutRedirectUris: [http://localhost:4102/]
    pages:
      - name: Receivables
        path: /receivables
        redirect: /receivables/invoices
        meta: { title: Receivables }
        children:
          - name: Invoices
            path: invoices
            component: invoices
            meta: { title: Invoices }
            buttons:
              - { code: settle, description: Mark paid, apis: ['POST /api/invoices/{id}/settle'] }
          - name: Invoice
            path: invoices/:id
            component: invoice
            meta: { title: Invoice, hidden: true }
            buttons:
              - { code: void, description: Void, apis: ['POST /api/invoices/{id}/void'] }
      - name: Treasury
        path: /treasury
        redirect: /treasury/payouts
        meta: { title: Treasury }
        children:
          - name: Payouts
            path: payouts
            component: payouts
            meta: { title: Payouts }
            buttons:
              - { code: approve, description: Approve, apis: ['POST /api/payouts/{id}/approve'] }
    apiRules:
      - { method: GET, pattern: /api/invoices/**, description: Read invoices }
      - { method: POST, pattern: '/api/invoices/{id}/settle', description: Mark an invoice paid }
      - { method: POST, pattern: '/api/invoices/{id}/void', description: Void an invoice }
      - { method: GET, pattern: /api/payouts, description: List payouts }
      - { method: POST, pattern: '/api/payouts/{id}/approve', description: Approve a payout }
    permissions:
      - {
          code: view,
          name: View invoices,
          pages: [Invoices, Invoice],
          apis: ['GET /api/invoices/**'],
        }
      - { code: manage, name: Manage invoices, buttons: ['Invoices#settle', 'Invoice#void'] }
      - code: payouts
        name: Approve payouts
        buttons: ['Payouts#approve']
        apis: ['GET /api/payouts', { api: 'POST /api/payouts/{id}/approve', signIn: MFA }]
roles:
  - { code: viewer, name: Viewer, permissions: ['crm:view', 'billing:view'] }
  - { code: seller, name: Seller, includes: [viewer], permissions: ['crm:create', 'crm:deals'] }
  - {
      code: accountant,
      name: Accountant,
      includes: [viewer],
      permissions: ['billing:manage', 'crm:export'],
    }
  - code: manager
    name: Manager
    includes: [seller, accountant]
    permissions: ['crm:delete', 'crm:forecast', 'billing:payouts']
groups:
  - { code: company, name: Company, roles: [viewer] }
  - { code: sales, name: Sales, parent: company, roles: [seller] }
  - { code: finance, name: Finance, parent: company, roles: [accountant] }
users:
  - username: demo.manager
    displayName: Demo Manager
    email: manager@example.com
    password: demo-only-open-sesame
    roles: [manager]
    groups: [finance]
  - username: demo.seller
    displayName: Demo Seller
    email: seller@example.com
    password: demo-only-open-sesame
    roles: [seller]
    groups: [sales]
  - username: demo.viewer
    displayName: Demo Viewer
    email: viewer@example.com
    password: demo-only-open-sesame
    roles: [viewer]
    groups: [company]
