import { In } from 'typeorm';
import type { Policy } from '../decision/policy.js';
import type { Services } from '../services.js';
import { SignInEntity } from './sign-in.entity.js';
import { isCurrent } from './sign-ins.js';

export interface LiveSignIn extends SignInEntity {
  readonly lastActiveAt: number;
  readonly idleDeadline: number;
}

/**
 * Those of `signIns` that live. A session lives as long as anything entered through it does:
 * someone busy in one application needs no password for the next.
 */
export async function liveAmong(
  { shared }: Services,
  signIns: readonly SignInEntity[],
): Promise<LiveSignIn[]> {
  if (signIns.length === 0) return [];
  const deadlines = await shared.leaseDeadlines(signIns.map(({ id }) => id));
  const activity = new Map<string, Pick<LiveSignIn, 'lastActiveAt' | 'idleDeadline'>>();
  for (const [index, { id, sessionId, signedInAt, idleTimeout }] of signIns.entries()) {
    const deadline = deadlines[index];
    if (!deadline) continue;
    for (const owner of [id, sessionId]) {
      const known = activity.get(owner);
      activity.set(owner, {
        lastActiveAt: Math.max(known?.lastActiveAt ?? 0, signedInAt, deadline - idleTimeout),
        idleDeadline: Math.max(known?.idleDeadline ?? 0, deadline),
      });
    }
  }
  return signIns.flatMap((signIn) => {
    const times = activity.get(signIn.id);
    return times ? [{ ...signIn, ...times }] : [];
  });
}

/** For each user, newest first. */
export async function liveSignInsOf(
  services: Services,
  policy: Policy,
  userIds: readonly string[],
): Promise<LiveSignIn[][]> {
  const open = await services.database.reader.find(SignInEntity, {
    where: { userId: In(userIds), state: 'open' },
    order: { signedInAt: 'DESC', id: 'ASC' },
  });
  const current = open.filter((signIn) => isCurrent(policy, signIn));
  const byUser = new Map<string, LiveSignIn[]>(userIds.map((id) => [id, []]));
  for (const signIn of await liveAmong(services, current)) byUser.get(signIn.userId)?.push(signIn);
  return userIds.map((id) => byUser.get(id) ?? []);
}
