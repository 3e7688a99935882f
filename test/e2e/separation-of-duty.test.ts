import { beforeAll, expect, it } from 'vitest';
import { inDays } from '../insight/sample-company.js';
import { useDoorward } from '../support/doorward.js';

const doorward = useDoorward();
const file = (document) => ({ file: { text: JSON.stringify({ version: 1, ...document }) } });

beforeAll(() =>
  doorward.apply({
    roles: [
      ...['buyer', 'approver', 'clerk'].map((code) => ({ code })),
      { code: 'manager', includes: ['approver'] },
      { code: 'dormant', enabled: false, includes: ['approver'] },
    ],
    groups: [{ code: 'finance', roles: ['manager'] }, { code: 'office' }],
    users: [{ username: 'ann', roles: ['buyer', 'clerk', 'dormant'], groups: ['office'] }],
    exclusiveRoles: [['buyer', 'approver']],
  }),
);

it.each([
  ['assignRole', { user: 'ann', role: 'approver' }],
  ['assignRole', { user: 'ann', role: 'approver', startsAt: inDays(400) }],
  ['assignRoles', { users: ['ann'], roles: ['manager'] }],
  ['addGroupMembers', { group: 'finance', users: ['ann'] }],
  ['updateGroup', { group: 'office', roles: ['approver'] }],
  ['updateGroup', { group: 'office', parent: 'finance' }],
  ['updateRole', { role: 'clerk', includes: ['manager'] }],
  ['enableRole', { role: 'dormant' }],
  ['updateUser', { user: 'ann', enabled: false, roles: [{ role: 'buyer' }, { role: 'approver' }] }],
  ['importUsers', { file: { name: 'users.csv', text: 'username,groups\nann,finance\n' } }],
  ['applyPolicy', file({ users: [{ username: 'ann', roles: ['buyer', 'manager'] }] })],
  [
    'applyPolicy',
    { ...file({ roles: [{ code: 'buyer', includes: ['approver'] }] }), dryRun: true },
  ],
])('refuses %s (%#)', async (mutation, input) => {
  const before = await doorward.query('{ exportPolicy }');
  const { errors } = await doorward.attempt(mutation, input);
  const message = expect.stringMatching(/^ann would hold both approver.* and buyer.* exclusive/);
  expect(errors).toMatchObject([{ code: 'CONFLICT', message }]);
  expect(await doorward.query('{ exportPolicy }')).toEqual(before);
});

it('allows one role to start when the other ends, and no sooner', async () => {
  const handover = inDays(10);
  await doorward.apply({
    users: [{ username: 'bob', roles: [{ role: 'buyer', endsAt: handover }] }],
  });
  const assign = (startsAt) =>
    doorward.attempt('assignRole', { user: 'bob', role: 'approver', startsAt });
  const early = inDays(9);
  expect((await assign(early)).errors[0].message).toContain(`from ${early}`);
  expect((await assign(handover)).errors).toEqual([]);
});

it('lets only one of two concurrent requests through', async () => {
  const users = Array.from({ length: 8 }, (_, index) => `racer${index}`);
  await doorward.apply({ users: users.map((username) => ({ username })) });
  const race = (user) =>
    Promise.all(
      ['buyer', 'approver'].map((role) => doorward.attempt('assignRole', { user, role })),
    );
  for (const outcomes of await Promise.all(users.map(race))) {
    expect(outcomes.map(({ errors }) => errors.length).sort()).toEqual([0, 1]);
  }
});

it('declares a set only while nobody breaks it', async () => {
  const declare = (set) =>
    doorward.attempt(
      'setExclusiveRoles',
      { exclusiveRoles: [set], dryRun: true },
      'settings { exclusiveRoles { roles { code } } }',
    );
  expect((await declare(['buyer', 'clerk'])).errors[0].message).toContain('ann would hold both');
  expect((await declare(['buyer', 'buyer'])).errors).toMatchObject([
    { code: 'INVALID', field: ['exclusiveRoles', '0'] },
  ]);
  expect((await declare(['manager', 'clerk'])).settings.exclusiveRoles).toEqual([
    { roles: [{ code: 'clerk' }, { code: 'manager' }] },
  ]);
});
