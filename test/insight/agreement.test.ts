import fc from 'fast-check';
import { expect, it } from 'vitest';
import { accessOf } from '../../server/decision/access.js';
import { decide } from '../../server/decision/decide.js';
import { matchingRules } from '../../server/decision/matching-rules.js';
import { ChainFinder } from '../../server/insight/chains.js';
import { entitlementsOf } from '../../server/insight/entitlements.js';
import { explain } from '../../server/insight/explain.js';
import { impactOf } from '../../server/insight/impact.js';
import { isWithinReach, itemOf, nameItem } from '../../server/insight/items.js';
import { shadowOf } from '../../server/insight/rule-overlap.js';
import { whoCan } from '../../server/insight/who-can.js';
import {
  APPLICATIONS,
  edited,
  NOW,
  randomEdit,
  randomRecords,
  randomRequest,
  USERS,
} from '../decision/random-policies.js';
import {
  page,
  permission,
  policyOf,
  role,
  rule,
  user,
  withRecords,
} from '../decision/sample-records.js';

const seed = 20_261_221;
const as = (name): any => (name === null ? { kind: 'nobody' } : { kind: 'user', name });
const userOf = (policy, name) => policy.table('user').get(`id-${name}`);
const reaches = (policy, request, name) =>
  isWithinReach(decide(policy, request, as(name), NOW).reason);

/** The ids of the pages, buttons and permissions that `access` gives. */
function accessIds(policy, applicationId, name): string[] {
  const [application, user] = [
    policy.table('application').get(applicationId),
    userOf(policy, name),
  ];
  if (!application || !user) return [];
  const access = accessOf(policy, application, user, NOW);
  const names = (routes) => routes.flatMap((route) => [route.name, ...names(route.children ?? [])]);
  const pages = names(access.routes());
  const buttons = pages.flatMap((page) => access.buttons(page).map((code) => `${page}#${code}`));
  return [...pages, ...buttons, ...access.permissions()];
}

/** Whether each step of a chain really leads to the next. */
function isSound({ steps }) {
  return steps.slice(1).every(({ kind, record: { id } }, index) => {
    const from = steps[index].record;
    const links = {
      group: [from.groupIds, from.parentId],
      role: [from.assignments?.map((each) => each.roleId), from.roleIds, from.includedRoleIds],
      permission: [from.permissionIds],
      button: [from.buttonIds],
      page: [from.pageIds, from.buttonIds?.map((button) => button.split('#')[0])],
    };
    return links[kind].flat().includes(id);
  });
}

it('access, explain, who-can and entitlements agree on pages, buttons and permissions', async () => {
  let heldCount = 0;
  const property = fc.asyncProperty(randomRecords, async (records: any[]) => {
    const policy = policyOf(...records);
    for (const record of records.filter(({ kind }) =>
      ['page', 'button', 'permission'].includes(kind),
    )) {
      const about = itemOf(record.kind, record);
      const application = policy.table('application').get(record.applicationId);
      const holders = (await whoCan(policy, about, NOW)).map((user) => user.username);
      for (const name of USERS) {
        const has = accessIds(policy, application.id, name).includes(record.id);
        const { allowed, chains } = explain(policy, { application, caller: as(name), about }, NOW);
        const entitled = entitlementsOf(policy, application, userOf(policy, name), NOW);
        expect([
          allowed,
          chains.length > 0,
          holders.includes(name),
          entitled.some((item) => item.record === record),
        ]).toEqual(Array(4).fill(has));
        expect(chains.every(isSound)).toBe(true);
        heldCount += Number(has);
      }
    }
  });
  await fc.assert(property, { seed, numRuns: 60 });
  expect(heldCount).toBeGreaterThan(500);
});

it('authorize, explain, who-can and shadow findings agree on requests', async () => {
  let grantedCount = 0;
  const requests = fc.array(randomRequest, { minLength: 15, maxLength: 15 });
  const property = fc.asyncProperty(randomRecords, requests, async (records: any[], requests) => {
    const policy = policyOf(...records);
    for (const request of requests) {
      const application = policy.table('application').get(request.resourceId);
      const about: any = { kind: 'request', ...request };
      for (const name of USERS.filter((each) => userOf(policy, each).enabled)) {
        const user = userOf(policy, name);
        const { allowed, reason } = decide(policy, request, as(name), NOW);
        const explanation = explain(policy, { application, caller: as(name), about }, NOW);
        expect(explanation).toMatchObject({ allowed, reason });

        const winners = explanation.rules
          .filter(({ won }) => won)
          .map(({ apiRule }) => itemOf('apiRule', apiRule));
        const holders = await Promise.all(winners.map((item) => whoCan(policy, item, NOW)));
        const passesAll =
          reason !== 'NO_MATCHING_RULE' &&
          holders.length > 0 &&
          holders.every((users) => users.includes(user));
        expect(passesAll).toBe(isWithinReach(reason));

        if (reason === 'GRANTED') {
          grantedCount++;
          for (const item of winners.filter(
            ({ record }: any) => record.authType === 'PERMISSION',
          )) {
            const chains = new ChainFinder(policy, item, NOW).of(user);
            expect(chains.length > 0 && chains.every(isSound)).toBe(true);
          }
        }
        if (reason !== 'NOT_GRANTED') continue;
        const helping = [...policy.table('role').values()].filter(({ id }) => {
          const assignments = [...user.assignments, { roleId: id, startsAt: null, endsAt: null }];
          return reaches(withRecords(policy, { ...user, assignments }), request, name);
        });
        expect(new Set(explanation.wouldGrant)).toEqual(new Set(helping));
      }
      const { exact, ignoringCase } = matchingRules(
        policy,
        application,
        request.method,
        request.path,
      );
      const rules = policy.table('apiRule').of(application.id);
      for (const winner of (exact ?? ignoringCase).slice(0, 1)) {
        expect(shadowOf(rules, winner, application.ignoreCase)).toBeUndefined();
      }
    }
  });
  await fc.assert(property, { seed, numRuns: 80 });
  expect(grantedCount).toBeGreaterThan(50);
});

const SEGMENTS = ['a', 'ab', '7', 'zz'];
const pathsOf = (depth) =>
  depth === 0
    ? ['']
    : ['', ...SEGMENTS.flatMap((first) => pathsOf(depth - 1).map((rest) => `/${first}${rest}`))];
const PROBES = ['GET', 'POST'].flatMap((method) =>
  pathsOf(3).map((path) => ({ method, path: path || '/' })),
);

it('a preview equals the real difference', async () => {
  const found = { page: 0, button: 0, apiRule: 0, anonymous: 0 };
  const edits = fc.array(randomEdit, { minLength: 1, maxLength: 4 });
  const property = fc.asyncProperty(randomRecords, edits, async (records: any[], edits) => {
    const before = policyOf(...records);
    const keepsApplications = edits.filter(
      ({ record, remove }) => !(remove && record.kind === 'application'),
    );
    const after = edited(before, keepsApplications);
    const impact = await impactOf(before, after, NOW);

    for (const name of [null, ...USERS]) {
      // For a user who is disabled throughout, only what is anonymous changes.
      if (name && ![before, after].some((policy) => userOf(policy, name)?.enabled)) continue;
      const difference = name ? (await impact.differencesFor([`id-${name}`]))[0] : impact.anonymous;
      const isAffected = difference.gained.length + difference.lost.length > 0;
      if (name) expect(impact.users.some((user) => user.username === name)).toBe(isAffected);

      for (const [stakes, from, to] of [
        [difference.gained, before, after],
        [difference.lost, after, before],
      ] as const) {
        for (const resourceId of APPLICATIONS) {
          const own = stakes.filter((stake) => stake.applicationId === resourceId);
          const had = accessIds(from, resourceId, name);
          const shown = accessIds(to, resourceId, name).filter(
            (id) => id.includes('page') && !had.includes(id),
          );
          expect(
            own
              .filter(({ name }) => name.kind !== 'apiRule')
              .map(({ name }) => name.key)
              .sort(),
          ).toEqual(shown.sort());

          // Every request whose answer changes falls under a listed rule, and no listed rule is idle.
          const apis = own.filter(({ name }) => name.kind === 'apiRule');
          const changes = (probe) =>
            reaches(to, { ...probe, resourceId }, name) &&
            !reaches(from, { ...probe, resourceId }, name);
          const keysOf = ({ method, path }) =>
            [before, after].flatMap((policy) =>
              matchingRules(
                policy,
                policy.table('application').get(resourceId),
                method,
                path,
              ).ignoringCase.map((rule) => nameItem(policy, itemOf('apiRule', rule)).key),
            );
          const unlisted = PROBES.filter(
            (probe) => changes(probe) && !apis.some(({ name }) => keysOf(probe).includes(name.key)),
          );
          expect(unlisted).toEqual([]);
          for (const { example } of apis) if (example) expect(changes(example)).toBe(true);
          for (const stake of own) found[name ? stake.name.kind : 'anonymous']++;
        }
      }
    }
    const differences = await impact.differencesFor(impact.users.map(({ id }) => id));
    expect([impact.gainingUserCount, impact.losingUserCount]).toEqual(
      ['gained', 'lost'].map((way) => differences.filter((each) => each[way].length > 0).length),
    );
    for (const { stake, gained, lost } of impact.stakes) {
      const isIt = ({ name }) => JSON.stringify(name) === JSON.stringify(stake.name);
      expect(gained.count).toBe(differences.filter((each) => each.gained.some(isIt)).length);
      expect(lost.count).toBe(differences.filter((each) => each.lost.some(isIt)).length);
    }
  });
  await fc.assert(property, { seed, numRuns: 80 });
  expect(Math.min(...Object.values(found))).toBeGreaterThan(5);
});

it('counts a crowd exactly, where roles overlap and users come and go', async () => {
  const numbers = Array.from({ length: 200 }, (_, number) => number);
  const rolesOf = (number) => [2, 3, 7].filter((n) => number % n === 0).map((n) => `every-${n}`);
  const before = policyOf(
    page('Deals', '/deals'),
    rule('GET /deals'),
    permission('view', { pageIds: ['Deals'], apis: ['GET /deals'] }),
    role('every-2', ['view']),
    role('every-3', ['view']),
    role('every-7'),
    ...numbers.map((number) => user(`u${number}`, rolesOf(number))),
  );
  const after = withRecords(
    before,
    role('every-2'),
    role('every-7', ['view']),
    user('u3', ['every-3'], { enabled: false }),
    user('newcomer', ['every-7']),
  );
  const request = { resourceId: 'crm', method: 'GET', path: '/deals' };
  const names = [...numbers.map((number) => `u${number}`), 'newcomer'];
  const onlyIn = (one, other) =>
    names.filter((name) => reaches(one, request, name) && !reaches(other, request, name));
  const [gaining, losing] = [onlyIn(after, before), onlyIn(before, after)];
  expect([gaining.length, losing.length]).toEqual([10, 57]);

  const impact = await impactOf(before, after, NOW);
  expect(impact.users.map(({ username }) => username).sort()).toEqual(
    [...gaining, ...losing].sort(),
  );
  expect(impact.stakes).toHaveLength(2);
  for (const { gained, lost } of impact.stakes) {
    expect([gained.count, lost.count, lost.sample.length]).toEqual([10, 57, 5]);
    expect(losing).toEqual(expect.arrayContaining(lost.sample.map(({ username }) => username)));
  }
  const differences = await impact.differencesFor(names.map((name) => `id-${name}`));
  expect(names.filter((_, place) => differences[place].lost.length === 2)).toEqual(losing);
});
