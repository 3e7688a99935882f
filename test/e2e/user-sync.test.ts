import { Webhook } from 'standardwebhooks';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { basic, bearer, Doorward, useDoorward } from '../support/doorward.js';
import { Receiver } from '../support/receiver.js';
import { withSql } from '../support/sql.js';
import { isClusterRun } from '../support/store.js';

const doorward = useDoorward();
const receiver = new Receiver();
beforeAll(async () => void (await receiver.start()));
afterAll(() => receiver.stop());

const SOON = { timeout: 30_000, interval: 100 };
const secretOf = (code: string) => `test-only-secret-of-${code}`.padEnd(40, '0');

/** An application with one permission, a role of the same name that holds it, and a webhook. */
async function subscribe(code: string, options: object = {}) {
  await doorward.apply({
    applications: [{ code, clientSecret: secretOf(code), permissions: [{ code: 'use' }] }],
    roles: [{ code, permissions: [`${code}:use`] }],
  });
  const { webhook, secret } = await doorward.mutate(
    'createWebhook',
    { application: code, url: receiver.url(`/${code}`), ...options },
    'webhook { id } secret',
  );
  return { id: webhook.id as string, secret: secret as string };
}

async function deliveries(application: string, authorization?: string): Promise<any[]> {
  const text = `query ($application: String!) { deliveries(application: $application, first: 200) {
    nodes { id type status attempts responseStatus error payload } } }`;
  return (await doorward.query(text, { application }, authorization)).deliveries.nodes.reverse();
}

const queued = async (application: string) =>
  (await deliveries(application)).map((one) => `${one.type} ${one.payload.data.user.username}`);

const verified = (path: string, secret: string, from = receiver): any[] =>
  from.at(path).map(({ body, headers }) => new Webhook(secret).verify(body, headers as any));

describe.concurrent('events', () => {
  test("tell a user's whole life, signed, and nothing of other users", async ({ expect }) => {
    const { secret } = await subscribe('life');
    const edit = (fields: object) => doorward.apply({ users: [{ username: 'ann', ...fields }] });
    await doorward.apply({ users: [{ username: 'stranger' }] });
    await edit({ roles: ['life'] });
    await edit({ email: 'ann@example.com' });
    await edit({ password: 'test-only-long-password' });
    await edit({ enabled: false });
    await edit({ enabled: true });
    await edit({ roles: [], email: 'private@example.com' });
    await edit({ roles: ['life'], email: null });
    await doorward.apply({ users: [{ username: 'never', roles: ['life'] }] }, { dryRun: true });
    await doorward.mutate('deleteUser', { user: 'ann' });

    await expect.poll(() => receiver.at('/life').length, SOON).toBe(7);
    const events = verified('/life', secret).sort((a, b) => a.timestamp.localeCompare(b.timestamp));
    expect(events.map(({ type }) => type)).toEqual([
      'user.created',
      'user.updated',
      'user.disabled',
      'user.enabled',
      'user.access_lost',
      'user.access_gained',
      'user.deleted',
    ]);
    expect(events[1].data).toEqual({
      application: 'life',
      user: {
        id: expect.any(String),
        username: 'ann',
        displayName: null,
        email: 'ann@example.com',
        phone: null,
      },
    });
    expect(JSON.stringify(await deliveries('life'))).not.toMatch(/stranger|never|private@/);
  });

  test('follow changes to roles, groups, permissions and the application', async ({ expect }) => {
    await subscribe('far');
    await doorward.apply({
      roles: [{ code: 'far-outer' }],
      groups: [
        { code: 'far-top', roles: ['far-outer'] },
        { code: 'far-team', parent: 'far-top' },
      ],
      users: [{ username: 'bob', groups: ['far-team'] }],
    });
    const [gained, lost] = ['user.access_gained bob', 'user.access_lost bob'];
    const steps: [object, string][] = [
      [{ roles: [{ code: 'far-outer', includes: ['far'] }] }, gained],
      [{ roles: [{ code: 'far', enabled: false }] }, lost],
      [{ roles: [{ code: 'far', enabled: true }] }, gained],
      [{ groups: [{ code: 'far-team', parent: null }] }, lost],
      [{ groups: [{ code: 'far-team', roles: ['far'] }] }, gained],
      [{ applications: [{ code: 'far', enabled: false }] }, lost],
      [{ applications: [{ code: 'far', enabled: true }] }, gained],
    ];
    for (const [document] of steps) await doorward.apply(document);
    await doorward.mutate('deletePermission', { application: 'far', permission: 'use' });
    expect(await queued('far')).toEqual([...steps.map(([, event]) => event), lost]);

    await doorward.apply({ applications: [{ code: 'far', access: 'EVERYONE' }] });
    expect((await queued('far')).slice(8)).toEqual(
      expect.arrayContaining([gained, 'user.access_gained admin']),
    );
    await doorward.mutate('deleteApplication', { application: 'far' });
  });

  test('are limited to those subscribed to, and stop while the webhook is disabled', async ({
    expect,
  }) => {
    const { id } = await subscribe('picky', { events: ['USER_DISABLED'] });
    const edit = (username: string, enabled: boolean) =>
      doorward.apply({ users: [{ username, roles: ['picky'], enabled }] });
    for (const username of ['di', 'ed']) await edit(username, true);
    await doorward.mutate('updateWebhook', { webhook: id, enabled: false });
    await edit('di', false);
    await doorward.mutate('updateWebhook', { webhook: id, enabled: true });
    await edit('ed', false);
    expect(await queued('picky')).toEqual(['user.disabled ed']);
    const stale = await doorward.attempt('deleteWebhook', { webhook: id, expectedVersion: 1 });
    expect(stale.errors[0].code).toBe('CONFLICT');
    await doorward.mutate('deleteWebhook', { webhook: id, expectedVersion: 3 });
    expect(await queued('picky')).toEqual([]);
  });

  test('are signed with both secrets during a rotation, and neither is kept readable', async ({
    expect,
  }) => {
    const old = await subscribe('turn');
    const { secret } = await doorward.mutate(
      'rotateWebhookSecret',
      { webhook: old.id, overlapSeconds: 600 },
      'secret',
    );
    await doorward.apply({ users: [{ username: 'gus', roles: ['turn'] }] });
    await expect.poll(() => verified('/turn', secret), SOON).toHaveLength(1);
    expect(verified('/turn', old.secret)).toHaveLength(1);
    const { exportAudit } = await doorward.query('{ exportAudit(filter: {application: "turn"}) }');
    expect(exportAudit).toContain('rotateWebhookSecret');
    expect(exportAudit + doorward.output).not.toContain('whsec_');
  });

  test('go at once to an address that has been corrected', async ({ expect }) => {
    const { id, secret } = await subscribe('mended', { url: receiver.url('/typo') });
    receiver.answers.set('/typo', (response) => response.writeHead(404).end());
    await doorward.apply({ users: [{ username: 'jo', roles: ['mended'] }] });
    // As after hours of failures.
    const later = Date.now() + 3_600_000;
    await withSql(doorward, (run) =>
      run(`UPDATE deliveries SET dueAt = ${later}, claim = NULL WHERE receiverId = '${id}'`),
    );
    await doorward.mutate('updateWebhook', { webhook: id, url: receiver.url('/mended') });
    await expect.poll(() => verified('/mended', secret), SOON).toHaveLength(1);
  });
});

// These mostly wait, so they wait together, and not behind the many writes above.
describe.concurrent('over time, events', () => {
  test('come when an assignment starts and ends with no write', async ({ expect }) => {
    await subscribe('dated');
    await doorward.apply({ users: [{ username: 'cy' }] });
    const [startsAt, endsAt] = [2500, 5500].map((wait) => new Date(Date.now() + wait));
    await doorward.apply({
      users: [{ username: 'cy', roles: [{ role: 'dated', startsAt, endsAt }] }],
    });
    await expect
      .poll(() => queued('dated'), SOON)
      .toEqual(['user.access_gained cy', 'user.access_lost cy']);
  });

  test('follow no redirect, are retried under one id, and can be resent', async ({ expect }) => {
    await subscribe('moved');
    receiver.answers.set('/moved', (response) =>
      response.writeHead(307, { location: '/elsewhere' }).end(),
    );
    await doorward.apply({ users: [{ username: 'flo', roles: ['moved'] }] });
    const latest = async () => (await deliveries('moved'))[0];
    await expect.poll(latest, SOON).toMatchObject({
      status: 'PENDING',
      responseStatus: 307,
      error: expect.stringContaining('Redirects are not followed'),
    });
    receiver.answers.delete('/moved');
    await expect.poll(latest, SOON).toMatchObject({ status: 'DELIVERED', error: null });

    const [{ id }, count] = [await latest(), receiver.at('/moved').length];
    await doorward.mutate('resendDelivery', { delivery: id });
    await expect.poll(() => receiver.at('/moved').length, SOON).toBe(count + 1);
    expect(new Set(receiver.at('/moved').map((one) => one.headers['webhook-id']))).toEqual(
      new Set([id]),
    );
    expect(receiver.at('/elsewhere')).toEqual([]);
  });

  test('to a receiver that hangs are bounded, and hold up no other', async ({ expect }) => {
    const slow = await subscribe('slow');
    await subscribe('quick');
    receiver.answers.set('/slow', () => undefined);
    const users = Array.from({ length: 30 }, (_, index) => ({
      username: `many${index}`,
      roles: ['slow', 'quick'],
    }));
    await doorward.apply({ users });
    await expect.poll(() => receiver.at('/quick').length, SOON).toBe(30);
    await expect.poll(() => receiver.at('/slow').length, SOON).toBe(8);
    await doorward.mutate('deleteWebhook', { webhook: slow.id });
  });
});

describe('delivery', () => {
  test('reaches a receiver that was down while Doorward was killed and restarted', async () => {
    const late = await new Receiver().start();
    await late.stop();
    const { secret } = await subscribe('late', { url: late.url('/late') });
    await doorward.apply({ users: [{ username: 'hal', roles: ['late'] }] });
    await expect.poll(async () => (await deliveries('late'))[0].error, SOON).toMatch(/REFUSED/);
    await doorward.kill('SIGKILL');
    await doorward.start();
    await late.start();
    try {
      await expect
        .poll(() => verified('/late', secret, late), SOON)
        .toMatchObject([{ type: 'user.created', data: { user: { username: 'hal' } } }]);
    } finally {
      await late.stop();
    }
  });

  if (isClusterRun())
    test('is shared by nodes, and none repeats another', async () => {
      const second = await new Doorward({ store: doorward.store }).start();
      try {
        await subscribe('shared');
        const users = Array.from({ length: 150 }, (_, index) => ({
          username: `shared${index}`,
          roles: ['shared'],
        }));
        await doorward.apply({ users });
        const statuses = async () => new Set((await deliveries('shared')).map((one) => one.status));
        await expect.poll(statuses, SOON).toEqual(new Set(['DELIVERED']));
        expect(receiver.at('/shared')).toHaveLength(150);
      } finally {
        await second.stop();
      }
    });
});

describe('who may', () => {
  const USERS = `query ($resourceId: String!, $after: String) {
    applicationUsers(resourceId: $resourceId, first: 2, after: $after) {
      totalCount nodes { username } pageInfo { hasNextPage endCursor } } }`;

  test('an application pages through its own users only', async () => {
    await subscribe('paged');
    await subscribe('nosy');
    const members = ['p1', 'p2', 'p3', 'p4', 'p5'];
    await doorward.apply({
      users: [
        ...members.map((username) => ({ username, roles: ['paged'] })),
        { username: 'p6', roles: ['paged'], enabled: false },
        { username: 'p7', roles: ['nosy'] },
      ],
    });
    const credentials = basic('paged', secretOf('paged'));
    const seen: string[] = [];
    for (let page: any; page?.pageInfo.hasNextPage ?? true;) {
      const variables = { resourceId: 'paged', after: page?.pageInfo.endCursor };
      page = (await doorward.query(USERS, variables, credentials)).applicationUsers;
      expect(page.totalCount).toBe(5);
      seen.push(...page.nodes.map((node: any) => node.username));
    }
    expect(seen.sort()).toEqual(members);
    for (const resourceId of ['nosy', 'doorward', 'unknown']) {
      const { errors } = await doorward.request(USERS, { resourceId }, credentials);
      expect(errors![0].extensions.code).toBe('FORBIDDEN');
    }
    await expect(deliveries('paged', credentials)).rejects.toThrow('FORBIDDEN');
  });

  test("an owner reaches only their own application's webhooks and deliveries", async () => {
    await subscribe('mine');
    const theirs = await subscribe('theirs');
    await doorward.apply({
      roles: [{ code: 'mine-owner', owns: ['mine'] }],
      users: [{ username: 'ivy', roles: ['mine', 'theirs'] }],
    });
    const { key } = await doorward.mutate(
      'createApiKey',
      { name: 'mine-owner', roles: ['mine-owner'] },
      'key: secret',
    );
    const owner = bearer(key);
    const [own] = await deliveries('mine', owner);
    expect(own.payload.data.user.username).toBe('ivy');
    await doorward.mutate('resendDelivery', { delivery: own.id }, '', owner);

    await expect(deliveries('theirs', owner)).rejects.toThrow('NOT_FOUND');
    const url = receiver.url('/stolen');
    for (const [mutation, input] of [
      ['resendDelivery', { delivery: (await deliveries('theirs'))[0].id }],
      ['createWebhook', { application: 'theirs', url }],
      ['updateWebhook', { webhook: theirs.id, url }],
      ['rotateWebhookSecret', { webhook: theirs.id }],
      ['deleteWebhook', { webhook: theirs.id }],
    ] as const) {
      const { errors } = await doorward.attempt(mutation, input, '', owner);
      expect(errors[0]?.code, mutation).toBe('NOT_FOUND');
    }
  });
});
