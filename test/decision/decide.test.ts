import { describe, expect, it } from 'vitest';
import { decide } from '../../server/decision/decide.js';
import { mayEnter, needsSecondFactor } from '../../server/decision/holdings.js';
import { isTokenCurrent } from '../../server/decision/identify.js';
import {
  application,
  button,
  group,
  page,
  permission,
  policyOf,
  role,
  rule,
  token,
  user,
  withRecords,
} from './sample-records.js';

const NOW = 1000;
const base = policyOf(
  rule('GET /open', 'ANONYMOUS'),
  rule('GET /me', 'AUTHENTICATED'),
  rule('ANY /secret', 'DENY'),
  rule('GET /orders'),
  rule('POST /orders'),
  permission('view', { apis: ['GET /orders', 'ANY /secret'] }),
  role('viewer', ['view']),
  user('ann', ['viewer'], { email: 'ann@example.com' }),
  user('outsider'),
  user('off', ['viewer'], { enabled: false }),
);
const nobody = { kind: 'nobody' };
const named = (name) => ({ kind: 'user', name });

function ask(request, caller, ...changes) {
  const [method, path] = request.split(' ');
  return decide(withRecords(base, ...changes), { resourceId: 'crm', method, path }, caller, NOW);
}
const reason = (request, caller, ...changes) => ask(request, caller, ...changes).reason;

describe('the decision table', () => {
  it.each([
    ['APPLICATION_UNKNOWN', 403, 'GET /open', nobody, [application('crm', { resourceId: 'x' })]],
    ['APPLICATION_DISABLED', 403, 'GET //', nobody, [application('crm', { enabled: false })]],
    ['MALFORMED_PATH', 400, 'GET /x/../open', nobody, []],
    ['NO_MATCHING_RULE', 403, 'GET /other', nobody, []],
    ['DENIED_BY_RULE', 403, 'GET /secret', token('ann'), []],
    ['ANONYMOUS', 200, 'GET /open', { kind: 'invalid' }, []],
    ['TOKEN_MISSING', 401, 'GET /me', nobody, []],
    ['TOKEN_INVALID', 401, 'GET /me', { kind: 'invalid' }, []],
    ['TOKEN_EXPIRED', 401, 'GET /me', { kind: 'expired' }, []],
    ['USER_INACTIVE', 401, 'GET /me', named('off'), []],
    ['USER_INACTIVE', 401, 'GET /me', token('gone', { audience: [] }), []],
    ['WRONG_AUDIENCE', 403, 'GET /me', token('outsider', { audience: ['billing'] }), []],
    ['NOT_GRANTED', 403, 'GET /me', token('outsider'), []],
    ['AUTHENTICATED', 200, 'GET /me', token('ann'), []],
    [
      'AUTHENTICATED',
      200,
      'GET /me',
      token('outsider'),
      [application('crm', { access: 'EVERYONE' })],
    ],
    ['GRANTED', 200, 'get /orders', token('ann'), []],
    ['GRANTED', 200, 'HEAD /orders/?page=2', named('ann'), []],
    [
      'MFA_REQUIRED',
      401,
      'GET /orders',
      token('ann'),
      [permission('view', { mfaApis: ['GET /orders'] })],
    ],
    ['NOT_GRANTED', 403, 'POST /orders', token('ann'), []],
  ])('%s %i for %s', (reason, status, request, caller, changes) => {
    const allowed = status === 200;
    expect(ask(request, caller, ...changes)).toMatchObject({ allowed, reason, status });
  });

  it.each(['ANY', 'any', '', 'GET\n', 'poſt', 'GE/T'])(
    'matches no rule for method %j',
    (method) => {
      expect(reason(`${method} /x`, nobody, rule('ANY /x', 'ANONYMOUS'))).toBe('NO_MATCHING_RULE');
    },
  );
});

describe('callers', () => {
  it('names the subject whenever it is proven for this application', () => {
    for (const request of ['GET /open', 'GET /orders', 'POST /orders', 'GET /none', 'GET //']) {
      expect(ask(request, token('ann')).subject).toEqual({ id: 'id-ann', username: 'ann' });
      expect(ask(request, token('ann', { audience: ['billing'] })).subject).toBeNull();
      expect(ask(request, token('off')).subject).toBeNull();
    }
  });

  it('finds a user by id or username in any case, and not by email', () => {
    const id = '0b9d6f0e-6d1c-4c55-9d3e-aaaaaaaaaaaa';
    const bob = user('Bob', ['viewer'], { id });
    for (const name of ['ANN', 'bob', 'Bob', id, id.toUpperCase()]) {
      expect(reason('GET /orders', named(name), bob)).toBe('GRANTED');
    }
    expect(reason('GET /orders', named('ann@example.com'))).toBe('USER_INACTIVE');
  });

  it("gives a machine token its application's roles", () => {
    expect(reason('GET /orders', token(null))).toBe('NOT_GRANTED');
    expect(
      ask('GET /orders', token(null), application('crm', { roleIds: ['viewer'] })),
    ).toMatchObject({
      reason: 'GRANTED',
      subject: { id: 'crm', username: null },
    });
  });

  it.each([
    ['user epoch', [application('hr'), user('ann', ['viewer'], { tokenEpoch: 1 })]],
    ['application epoch', [application('hr', { tokenEpoch: 1 })]],
    ['disabled issuer', [application('hr', { enabled: false })]],
    ['deleted issuer', []],
  ])('ends a token: %s', (_, changes) => {
    const fromHr = token('ann', { applicationId: 'hr' });
    expect(isTokenCurrent(withRecords(base, application('hr')), fromHr)).toBe(true);
    expect(isTokenCurrent(withRecords(base, ...changes), fromHr)).toBe(false);
    expect(reason('GET /orders', fromHr, ...changes)).toBe('TOKEN_EXPIRED');
  });
});

describe('holdings', () => {
  it.each([
    [{ startsAt: NOW }, 'GRANTED'],
    [{ startsAt: NOW + 1 }, 'NOT_GRANTED'],
    [{ endsAt: NOW + 1 }, 'GRANTED'],
    [{ endsAt: NOW }, 'NOT_GRANTED'],
  ])('follows the dates %j', (dates, expected) => {
    const bob = user('bob', [{ roleId: 'viewer', ...dates }]);
    expect(reason('GET /orders', token('bob'), bob)).toBe(expected);
  });

  it('passes down groups and includes, but not up, nor through a disabled role', () => {
    const lead = role('lead', [], { includedRoleIds: ['viewer'] });
    const bob = (groupId) => user('bob', [], { groupIds: [groupId] });
    const tree = [lead, group('top'), group('mid', ['lead'], 'top'), group('low', [], 'mid')];
    const read = (...changes) => reason('GET /orders', token('bob'), ...tree, ...changes);
    expect(read(bob('low'))).toBe('GRANTED');
    expect(read(bob('top'))).toBe('NOT_GRANTED');
    expect(read(bob('low'), { ...lead, enabled: false })).toBe('NOT_GRANTED');
  });

  it("grants a button's APIs with the button, and not with its page", () => {
    const screen = [page('Orders', '/orders'), button('Orders#add', ['POST /orders'])];
    const add = (grants) =>
      reason('POST /orders', token('ann'), ...screen, permission('view', grants));
    expect(add({ buttonIds: ['Orders#add'] })).toBe('GRANTED');
    expect(add({ pageIds: ['Orders'] })).toBe('NOT_GRANTED');
    expect(add({ buttonIds: ['Orders#add'], mfaApis: ['POST /orders'] })).toBe('MFA_REQUIRED');
  });

  it('lets an owner enter Doorward, and not the application that they own', () => {
    const policy = withRecords(base, role('owner', [], { ownedApplicationIds: ['crm'] }));
    expect(mayEnter(policy, application('doorward'), { roleIds: ['owner'] }, NOW)).toBe(true);
    expect(mayEnter(policy, application('doorward'), { roleIds: ['viewer'] }, NOW)).toBe(false);
    expect(mayEnter(policy, application('crm'), { roleIds: ['owner'] }, NOW)).toBe(false);
  });
});

describe('second factor', () => {
  const callers = [token('ann', { secondFactor: true }), token('ann'), named('ann')];
  const allowed = (...changes) =>
    callers.map((each) => ask('GET /orders', each, ...changes).allowed);
  const strictRole = role('viewer', ['view'], { requireMfa: true });

  it('is asked of everyone by a grant, unless another grant asks for less', () => {
    const strict = permission('view', { mfaApis: ['GET /orders'] });
    expect(allowed(strict)).toEqual([true, false, false]);
    const lax = [permission('lax', { apis: ['GET /orders'] }), role('viewer', ['view', 'lax'])];
    expect(allowed(strict, ...lax)).toEqual([true, true, true]);
  });

  it("is asked only of a person's token by an application or a role", () => {
    expect(allowed(application('crm', { requireMfa: true }))).toEqual([true, false, true]);
    expect(allowed(strictRole)).toEqual([true, false, true]);
    expect(allowed(strictRole, role('lax', ['view']), user('ann', ['viewer', 'lax']))[1]).toBe(
      true,
    );
  });

  it('is needed at sign-in by anyone who holds such a role', () => {
    const policy = withRecords(base, strictRole, role('lead', [], { includedRoleIds: ['viewer'] }));
    expect(needsSecondFactor(policy, application(), user('bob', ['lead']), NOW)).toBe(true);
    expect(needsSecondFactor(policy, application(), user('bob'), NOW)).toBe(false);
  });
});

describe('letter case', () => {
  const rules = [rule('GET /**', 'ANONYMOUS'), rule('GET /admins/**', 'DENY')];

  it.each(['/ADMINS', '/Admins/x', '/admıns', '/admİns', '/adminſ'])('does not open %s', (path) => {
    expect(reason(`GET ${path}`, nobody, ...rules)).toBe('DENIED_BY_RULE');
  });

  it('needs both winners to allow', () => {
    expect(reason('GET /ORDERS', nobody, ...rules)).toBe('TOKEN_MISSING');
    expect(reason('GET /ORDERS', token('ann'), ...rules)).toBe('GRANTED');
    expect(reason('GET /OPEN', token('ann'), rule('GET /**'))).toBe('NOT_GRANTED');
    expect(reason('GET /OPEN', nobody)).toBe('NO_MATCHING_RULE');
  });

  it('counts only the second with ignoreCase', () => {
    const relaxed = application('crm', { ignoreCase: true });
    expect(reason('GET /OPEN', nobody, relaxed, rule('GET /**', 'DENY'))).toBe('ANONYMOUS');
  });
});
