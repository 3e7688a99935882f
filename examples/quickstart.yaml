# yaml-language-server: $schema=../policy.schema.json
version: 1
applications:
  - code: notes
    apiRules:
      - { method: GET, pattern: /notes/** }
      - { method: DELETE, pattern: '/notes/{id}' }
    permissions:
      - { code: read, apis: ['GET /notes/**'] }
roles:
  - { code: reader, permissions: ['notes:read'] }
users:
  - { username: demo.reader, roles: [reader] }
