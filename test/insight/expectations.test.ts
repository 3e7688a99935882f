import { expect, it } from 'vitest';
import { checkExpectations, expectationsSchema } from '../../server/insight/expectations.js';
import {
  button,
  page,
  permission,
  policyOf,
  role,
  rule,
  user,
} from '../decision/sample-records.js';

const policy = policyOf(
  rule('GET /open', 'ANONYMOUS'),
  rule('GET /deals/*'),
  rule('POST /payments'),
  page('Deals', '/deals'),
  button('Deals#add'),
  permission('view', { pageIds: ['Deals'], apis: ['GET /deals/*'], mfaApis: ['POST /payments'] }),
  role('viewer', ['view']),
  user('ann', ['viewer']),
);

function failures(expectation) {
  const parsed = expectationsSchema.parse([{ application: 'crm', ...expectation }]);
  return checkExpectations(policy, parsed, 0).map(({ failure }) => failure);
}

it.each([{ user: 'ann' }, { role: 'viewer' }])(
  'checks requests, pages, buttons and permissions for %j',
  (who) => {
    const may = ['get /deals/1', { page: 'Deals' }, { permission: 'view' }];
    const mayNot = ['DELETE /deals/1', { button: 'Deals#add' }];
    expect(failures({ ...who, may, mayNot })).toEqual(Array(5).fill(null));
    expect(failures({ ...who, may: mayNot, mayNot: may })).toEqual([
      'It is denied (NO_MATCHING_RULE).',
      'It is denied (NOT_GRANTED).',
      ...Array(3).fill('It is allowed (GRANTED).'),
    ]);
  },
);

it('checks a caller who has not signed in', () => {
  expect(failures({ anonymous: true, may: ['GET /open'], mayNot: ['GET /deals/1'] })).toEqual([
    null,
    null,
  ]);
});

it('counts what takes a second factor as allowed, unless told how the user signed in', () => {
  expect(failures({ user: 'ann', mayNot: ['POST /payments'] })).toEqual([
    'It is allowed (MFA_REQUIRED).',
  ]);
  expect(failures({ user: 'ann', secondFactor: false, mayNot: ['POST /payments'] })).toEqual([
    null,
  ]);
  expect(failures({ user: 'ann', secondFactor: true, may: ['POST /payments'] })).toEqual([null]);
});

it.each([
  { user: 'anne', mayNot: ['GET /deals/1'] },
  { role: 'viewers', mayNot: ['GET /deals/1'] },
  { user: 'ann', application: 'crn', mayNot: ['GET /deals/1'] },
  { user: 'ann', mayNot: [{ page: 'Deal' }] },
])('does not let a misspelt name pass: %j', (expectation) => {
  expect(failures(expectation)).toEqual([expect.stringContaining('Did you mean')]);
});

it.each([
  { may: ['GET /open'] },
  { user: 'ann', role: 'viewer', may: ['GET /open'] },
  { user: 'ann' },
  { user: 'ann', may: ['/open'] },
  { user: 'ann', may: [{}] },
])('refuses %j', (expectation) => {
  expect(expectationsSchema.safeParse([{ application: 'crm', ...expectation }]).success).toBe(
    false,
  );
});
