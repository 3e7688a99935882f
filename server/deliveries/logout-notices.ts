import { randomUUID } from 'node:crypto';
import type { EntityManager } from 'typeorm';
import type { Policy } from '../decision/policy.js';
import { invalid } from '../errors/mistake.js';
import { SigningKeys } from '../oauth/signing-keys.js';
import type { Services } from '../services.js';
import type { EndedSignIn } from '../sign-ins/ended-sign-ins.js';
import type { Write } from '../writes/write.js';
import { refusalOfUrl } from './address-check.js';
import type { DeliveryEntity } from './delivery.entity.js';
import type { Message } from './post.js';
import { enqueue } from './queue.js';

export const LOGOUT = 'logout';
const LOGOUT_EVENT = 'http://schemas.openid.net/event/backchannel-logout';
const TOKEN_SECONDS = 120;

export function enqueueLogoutNotices(
  transaction: EntityManager,
  ended: readonly EndedSignIn[],
  policy: Policy,
): Promise<void> {
  const notices = ended.flatMap(({ applicationId, userId, sid }) => {
    const application = policy.table('application').get(applicationId);
    if (!application?.backchannelLogoutUri) return [];
    return {
      applicationId,
      receiverId: applicationId,
      type: LOGOUT,
      url: application.backchannelLogoutUri,
      payload: JSON.stringify({ aud: application.code, sub: userId, sid }),
    };
  });
  return enqueue(transaction, notices);
}

/** OpenID Connect Back-Channel Logout 1.0. The token is short-lived, so each attempt signs its own. */
export async function logoutMessage(
  services: Services,
  delivery: DeliveryEntity,
): Promise<Message> {
  const application = services.policies.current.table('application').get(delivery.applicationId);
  const claims = {
    ...(JSON.parse(delivery.payload) as object),
    jti: randomUUID(),
    exp: Math.floor(Date.now() / 1000) + TOKEN_SECONDS,
    events: { [LOGOUT_EVENT]: {} },
  };
  const token = await services.get(SigningKeys).sign(claims, 'logout+jwt');
  return {
    url: application?.backchannelLogoutUri ?? delivery.url,
    headers: { 'content-type': 'application/x-www-form-urlencoded' },
    body: new URLSearchParams({ logout_token: token }).toString(),
  };
}

/** Says at once what every delivery would otherwise fail with. */
export function refuseLogoutAddresses({ records }: Pick<Write, 'records'>): void {
  for (const { before, after } of records.application) {
    const uri = after?.backchannelLogoutUri;
    const refusal = uri && uri !== before?.backchannelLogoutUri && refusalOfUrl(uri);
    if (refusal) throw invalid(refusal, 'backchannelLogoutUri');
  }
}
