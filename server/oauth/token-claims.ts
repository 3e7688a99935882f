import { z } from 'zod';
import type { LiveToken } from '../decision/caller.js';
import type { Policy } from '../decision/policy.js';
import type { ApplicationRecord, UserRecord } from '../decision/records.js';
import { recordsOf } from '../policy/names.js';
import type { SignInEntity } from '../sign-ins/sign-in.entity.js';

export const ACCESS_TOKEN_TYPE = 'at+jwt';
/** The `acr` of a sign-in with a second factor, and the `acr_values` that asks for one. */
export const MFA = 'mfa';

export const CLAIMS_BY_SCOPE = {
  openid: ['sub', 'user_uuid', 'username', 'amr', 'acr', 'auth_time', 'sid'],
  profile: ['preferred_username', 'name', 'updated_at'],
  email: ['email'],
  phone: ['phone_number'],
};

export const strengthClaims = (secondFactor: boolean): { acr: string; amr: string[] } =>
  secondFactor ? { acr: MFA, amr: ['pwd', 'otp', MFA] } : { acr: 'pwd', amr: ['pwd'] };

export const userClaims = (user: UserRecord): { sub: string; [claim: string]: unknown } => ({
  sub: user.id,
  user_uuid: user.id,
  username: user.username,
  preferred_username: user.username,
  name: user.displayName ?? undefined,
  updated_at: Math.floor(user.updatedAt / 1000),
  email: user.email ?? undefined,
  phone_number: user.phone ?? undefined,
});

/** The id tells the application from a later one with the same code. */
export const applicationClaims = (policy: Policy, application: ApplicationRecord): object => ({
  aud: [application, ...recordsOf(policy, 'application', application.audienceIds)].map(
    ({ resourceId }) => resourceId,
  ),
  app_uuid: application.id,
  app_epoch: application.tokenEpoch,
});

export const signInClaims = (signIn: SignInEntity, user: UserRecord): object => ({
  sid: signIn.id,
  user_uuid: user.id,
  username: user.username,
  user_epoch: signIn.userEpoch,
  ...strengthClaims(signIn.secondFactor),
});

export const accessTokenClaims = z.looseObject({
  sid: z.string(),
  exp: z.number(),
  aud: z.array(z.string()),
  scope: z.string().optional(),
  app_uuid: z.string(),
  app_epoch: z.number(),
  user_uuid: z.string().optional(),
  user_epoch: z.number().optional(),
  amr: z.array(z.string()).optional(),
});

export type AccessTokenClaims = z.output<typeof accessTokenClaims>;

export const liveTokenOf = (claims: AccessTokenClaims): LiveToken => ({
  kind: 'token',
  userId: claims.user_uuid ?? null,
  applicationId: claims.app_uuid,
  audience: claims.aud,
  secondFactor: claims.amr?.includes(MFA) ?? false,
  userEpoch: claims.user_epoch ?? 0,
  applicationEpoch: claims.app_epoch,
});
