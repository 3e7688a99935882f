import { unescape } from 'node:querystring';
import type { FastifyRequest } from 'fastify';
import { applicationOf } from '../administration/authenticate.js';
import { acceptsSecret } from '../applications/client-secrets.js';
import type { Policy } from '../decision/policy.js';
import type { ApplicationRecord } from '../decision/records.js';
import { findByName } from '../policy/names.js';
import { basicOf, isBasic } from '../secrets/authorization-header.js';
import { OAuthError } from './oauth-error.js';

export function formField({ body }: FastifyRequest, name: string): string | undefined {
  const value = (Object(body) as Record<string, unknown>)[name];
  return typeof value === 'string' && value !== '' ? value : undefined;
}

export function refuseSecretInAddress({ query }: FastifyRequest): void {
  if (!('client_secret' in Object(query))) return;
  throw new OAuthError(
    400,
    'invalid_request',
    'client_secret must not be in the URL, where logs keep it. Send it in the Authorization: Basic header or in the form body.',
  );
}

function recode(header: string, code: (part: string) => string): string {
  const parts = basicOf(header) ?? [];
  return `Basic ${Buffer.from(parts.map(code).join(':')).toString('base64')}`;
}

/** RFC 6749 form-encodes the code and secret inside a Basic header; curl and many libraries do not. */
export const encodedBasic = (policy: Policy, header: string): string =>
  applicationOf(policy, header) ? recode(header, encodeURIComponent) : header;

function applicationOfBasic(policy: Policy, header: string): ApplicationRecord | undefined {
  const decode = (part: string): string => unescape(part.replaceAll('+', ' '));
  return applicationOf(policy, header) ?? applicationOf(policy, recode(header, decode));
}

function applicationOfForm(policy: Policy, request: FastifyRequest): ApplicationRecord | undefined {
  const application = findByName(policy, 'application', formField(request, 'client_id') ?? '');
  if (!application || application.publicClient) return application;
  const secret = formField(request, 'client_secret');
  return secret && acceptsSecret(application, secret) ? application : undefined;
}

/** The application that calls introspection or revocation. A public one only names itself. */
export function authenticateClient(policy: Policy, request: FastifyRequest): ApplicationRecord {
  refuseSecretInAddress(request);
  const { authorization = '' } = request.headers;
  const application = isBasic(authorization)
    ? applicationOfBasic(policy, authorization)
    : applicationOfForm(policy, request);
  if (application) return application;
  throw new OAuthError(
    401,
    'invalid_client',
    'The application code or secret is wrong.',
    'Basic realm="doorward"',
  );
}
