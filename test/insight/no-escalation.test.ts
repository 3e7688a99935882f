import { beforeAll, describe, expect, it } from 'vitest';
import { useDoorward } from '../support/doorward.js';
import { Person } from '../support/sign-in.js';
import { COMPANY, inDays, keyFor } from './sample-company.js';

const doorward = useDoorward();
const password = 'test-only-delegate-password';
const [SOON, LATER] = [inDays(1), inDays(30)];
const ADMIN = 'doorward-admin';
const file = (document) => ({ file: { text: JSON.stringify({ version: 1, ...document }) } });
const csv = (text) => ({ file: { name: 'users.csv', text } });

/** By caller: the headers of their console session or API key. */
const credentials = {};
let schema;

beforeAll(async () => {
  ({ schema } = await doorward.query(
    '{ schema: __schema { mutationType { fields { name args { type { ofType { name } } } } } } }',
  ));
  await doorward.apply(COMPANY);
  const capable = (...codes) => codes.map((code) => `doorward:${code}`);
  await doorward.apply({
    applications: [
      { code: 'shop', permissions: [{ code: 'buy' }] },
      { code: 'robot', roles: ['zebra-keeper'] },
    ],
    roles: [
      { code: 'owner', owns: ['crm', 'shop', 'robot'] },
      {
        code: 'desk',
        includes: ['viewer'],
        permissions: capable('users.write', 'roles.write', 'apiKeys.write', 'settings.write'),
      },
      { code: 'deployer', permissions: capable('policy.write') },
      { code: 'staff' },
      { code: 'dormant', enabled: false, permissions: ['zebra:zebra-view'] },
      { code: 'guarded', requireMfa: true, permissions: ['zebra:zebra-view'] },
    ],
    groups: [{ code: 'admins', roles: [ADMIN] }, { code: 'office' }],
    users: [
      {
        username: 'desk',
        password,
        groups: ['office'],
        roles: [
          'desk',
          'staff',
          'dormant',
          { role: 'seller', endsAt: SOON },
          { role: ADMIN, startsAt: LATER },
        ],
      },
      { username: 'stand-in', password, roles: ['staff', { role: ADMIN, endsAt: SOON }] },
      { username: 'heir', roles: [{ role: ADMIN, startsAt: LATER }] },
      { username: 'parked', enabled: false, roles: ['zebra-keeper'] },
    ],
    exclusiveRoles: [['guarded', 'zebra-mixed']],
  });
  for (const name of ['desk', 'stand-in']) {
    credentials[name] = await new Person(doorward).signInToConsole(name, password);
  }
  const keys = { owner: 'owner', deployer: 'deployer', auditor: 'doorward-auditor' };
  for (const [name, role] of Object.entries(keys)) {
    credentials[name] = { authorization: await keyFor(doorward, name, [role]) };
  }
  credentials['brief-key'] = {
    authorization: await keyFor(doorward, 'brief-key', [ADMIN], { expiresAt: SOON }),
  };
});

/** The code of the refusal, if any. */
async function outcome(caller, mutation, input) {
  const type = schema.mutationType.fields.find(({ name }) => name === mutation).args[0].type.ofType
    .name;
  const response = await fetch(`${doorward.url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...credentials[caller] },
    body: JSON.stringify({
      query: `mutation ($input: ${type}!) { payload: ${mutation}(input: $input) { errors { code } } }`,
      variables: { input },
    }),
  });
  const { data, errors }: any = await response.json();
  return errors?.[0].extensions.code ?? data.payload.errors[0]?.code ?? 'ALLOWED';
}

const refusals = {
  desk: [
    ['assignRole', { user: 'desk', role: ADMIN }],
    ['assignRole', { user: 'desk', role: 'zebra-keeper' }],
    ['assignRole', { user: 'desk', role: 'seller' }],
    ['assignRole', { user: 'bob', role: 'dormant' }],
    ['assignRole', { user: 'bob', role: 'owner' }],
    ['createUser', { username: 'puppet', password, roles: [{ role: ADMIN, startsAt: LATER }] }],
    ['addGroupMembers', { group: 'admins', users: ['desk'] }],
    ['addGroupMembers', { group: 'zebra-north', users: ['desk'] }],
    ['updateGroup', { group: 'office', roles: [ADMIN] }],
    ['updateGroup', { group: 'office', parent: 'admins' }],
    ['deleteGroup', { group: 'admins' }],
    ['updateRole', { role: 'staff', includes: [ADMIN] }],
    ['updateRole', { role: 'staff', includes: ['seller'] }],
    ['updateRole', { role: 'staff', owns: ['zebra'] }],
    ['updateRole', { role: 'guarded', requireMfa: false }],
    [
      'updateRolePermissions',
      { cells: [{ role: 'staff', permission: 'doorward:audit.read', granted: true }] },
    ],
    ['enableRole', { role: 'dormant' }],
    ['createApiKey', { name: 'mine', roles: [ADMIN] }],
    ['disableApiKey', { apiKey: 'first-admin-key' }],
    ['setPassword', { user: 'admin', password }],
    ['setPassword', { user: 'dan', password }],
    ['setPassword', { user: 'heir', password }],
    ['updateUser', { user: 'dan', email: 'desk@example.com' }],
    ['updateUser', { user: 'dan', phone: '+15550100' }],
    ['createPasswordResetLink', { user: 'dan' }],
    ['inviteUser', { user: 'heir' }],
    ['resetSecondFactor', { user: 'admin' }],
    ['enableUser', { user: 'parked' }],
    ['disableUser', { user: 'stand-in' }],
    ['endAllSignIns', { user: 'admin' }],
    ['importUsers', csv(`username,roles\nbob,${ADMIN}\n`)],
    ['importUsers', csv('username,email\nadmin,desk@example.com\n')],
    ['setExclusiveRoles', { exclusiveRoles: [] }],
  ],
  'stand-in': [
    ['assignRole', { user: 'stand-in', role: ADMIN }],
    ['assignRole', { user: 'stand-in', role: 'zebra-keeper' }],
    ['assignRole', { user: 'bob', role: ADMIN, endsAt: LATER }],
    ['updateRole', { role: 'staff', permissions: ['doorward:users.write'] }],
    ['createApiKey', { name: 'mine', roles: [ADMIN] }],
    ['setPassword', { user: 'admin', password }],
  ],
  'brief-key': [['updateApiKey', { apiKey: 'brief-key', expiresAt: null }]],
  deployer: [
    ['applyPolicy', file({ users: [{ username: 'puppet', password, roles: [ADMIN] }] })],
    ['applyPolicy', file({ roles: [{ code: 'deployer', includes: [ADMIN] }] })],
    ['applyPolicy', file({ users: [{ username: 'admin', email: 'deployer@example.com' }] })],
    ['updateApplication', { application: 'doorward', idleTimeout: 99_999 }],
  ],
  owner: [
    ['updateApplication', { application: 'crm', redirectUris: ['https://example.com/mine'] }],
    ['updateApplication', { application: 'shop', resourceId: 'other' }],
    ['updateApplication', { application: 'shop', access: 'EVERYONE' }],
    ['rotateClientSecret', { application: 'crm' }],
    ['rotateClientSecret', { application: 'robot' }],
    ['createRole', { code: 'mine', permissions: ['crm:view'], owns: ['crm'] }],
    ['createRole', { code: 'empty' }],
    ['assignRole', { user: 'bob', role: 'seller' }],
    ['createApplication', { code: 'mine' }],
  ],
  auditor: [
    ['assignRole', { user: 'bob', role: 'viewer' }],
    ['updateApplication', { application: 'crm', name: 'Mine' }],
    ['dismissUnmatchedRequests', { application: 'crm' }],
  ],
};

const allowances = {
  desk: [
    ['assignRole', { user: 'dan', role: 'viewer' }],
    ['assignRole', { user: 'desk', role: 'seller', endsAt: inDays(0.5) }],
    ['setPassword', { user: 'bob', password }],
    ['updateUser', { user: 'dan', displayName: 'Dan' }],
    ['disableUser', { user: 'dan' }],
    ['revokeRole', { user: 'dan', role: 'zebra-keeper' }],
    ['createRole', { code: 'mine', permissions: ['crm:view', 'doorward:users.read'] }],
    ['createApiKey', { name: 'mine', roles: ['desk'] }],
  ],
  'stand-in': [
    ['assignRole', { user: 'bob', role: 'zebra-keeper' }],
    ['assignRole', { user: 'bob', role: ADMIN, endsAt: SOON }],
  ],
  deployer: [
    [
      'applyPolicy',
      file({
        applications: [{ code: 'new', audiences: ['zebra'], permissions: [{ code: 'all' }] }],
        roles: [{ code: 'new', permissions: ['new:all'] }],
        users: [{ username: 'bob', roles: ['new'] }],
      }),
    ],
  ],
  owner: [
    ['createRole', { code: 'mine', permissions: ['shop:buy'], includes: ['viewer'] }],
    ['createApiRule', { application: 'crm', method: 'GET', pattern: '/mine' }],
    ['updateApplication', { application: 'shop', audiences: ['robot'], roles: ['viewer'] }],
    ['rotateClientSecret', { application: 'shop' }],
    ['deletePermission', { application: 'crm', permission: 'create' }],
    ['deleteRole', { role: 'viewer' }],
  ],
};

describe.each(Object.keys(refusals))('%s', (caller) => {
  it.each(refusals[caller])('is refused %s %j', async (mutation, input) => {
    expect(await outcome(caller, mutation, input)).toBe('FORBIDDEN');
  });

  it.each(allowances[caller] ?? [])('may %s %j', async (mutation, input) => {
    expect(await outcome(caller, mutation, { ...input, dryRun: true })).toBe('ALLOWED');
  });
});

it.each([
  ['updateApplication', { application: 'shop', audiences: ['zebra'] }],
  ['updateApplication', { application: 'shop', roles: ['zebra-keeper'] }],
  ['updateRole', { role: 'viewer', includes: [ADMIN] }],
  ['updateRole', { role: 'viewer', permissions: ['crm:view', 'zebra:zebra-view'] }],
  ['updateRole', { role: 'owner', owns: ['zebra'] }],
  ['updateRole', { role: 'zebra-mixed', name: 'Mine' }],
  ['importPages', { application: 'zebra', file: { text: '[{"path":"/mine"}]' } }],
])('an owner cannot even name what %s %j needs', async (mutation, input) => {
  expect(await outcome('owner', mutation, input)).toBe('NOT_FOUND');
});

it('does not let seeing everything widen what an owner may change', async () => {
  credentials['both'] = {
    authorization: await keyFor(doorward, 'both', ['owner', 'doorward-auditor']),
  };
  for (const [mutation, input] of [
    ['updateApplication', { application: 'shop', audiences: ['zebra'] }],
    ['updateApplication', { application: 'shop', roles: ['zebra-keeper'] }],
    ['createApiRule', { application: 'zebra', method: 'GET', pattern: '/mine' }],
    ['updateRole', { role: 'viewer', includes: ['zebra-keeper'] }],
    ['deleteRole', { role: 'zebra-mixed' }],
    ['createWebhook', { application: 'zebra', url: 'http://127.0.0.1:9/', dryRun: true }],
    ['dismissUnmatchedRequests', { application: 'zebra' }],
  ]) {
    expect([mutation, await outcome('both', mutation, input)]).toEqual([mutation, 'FORBIDDEN']);
  }
});
