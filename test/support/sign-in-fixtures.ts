import { TOTP } from 'otpauth';
import type { Doorward } from './doorward.js';

export const PASSWORD = 'a test-only passphrase';

let count = 0;

/** A new application, and a role of the same code that grants its `GET /things`, and `POST /things` with a second factor. */
export async function addApplication(
  doorward: Doorward,
  fields: Record<string, any> = {},
  origin?: string,
) {
  const code = `app${++count}`;
  const home = `${origin ?? `http://${code}.test`}/`;
  const redirectUri = `${home}callback`;
  const secret: string | undefined = fields.publicClient
    ? undefined
    : (fields.clientSecret ?? `${code}-${'s'.repeat(32)}`);
  const application = {
    code,
    clientSecret: secret,
    redirectUris: [redirectUri],
    postLogoutRedirectUris: [home],
    apiRules: ['GET', 'POST'].map((method) => ({ method, pattern: '/things' })),
    permissions: [{ code: 'use', apis: ['GET /things', { api: 'POST /things', signIn: 'MFA' }] }],
    ...fields,
  };
  await doorward.apply({
    applications: [application],
    roles: [{ code, permissions: [`${code}:use`] }],
  });
  return { code, secret, redirectUri, home };
}

/** A new user with `PASSWORD`, who holds the roles of these applications. Returns the username. */
export async function addUser(
  doorward: Doorward,
  applications: { code: string }[],
  fields: object = {},
) {
  const username = `person${++count}`;
  const roles = applications.map(({ code }) => code);
  await doorward.apply({ users: [{ username, password: PASSWORD, roles, ...fields }] });
  return username;
}

export const reasonFor = async (
  doorward: Doorward,
  { code }: { code: string },
  token: string,
  method = 'GET',
) => (await doorward.authorize({ resourceId: code, method, path: '/things', token })).reason;

/** What an authenticator app shows. A code works once, so a second use takes the next step's. */
export const totpCode = (key: string, stepsAhead = 0) =>
  new TOTP({ secret: key.replace(/\s/g, '') }).generate({
    timestamp: Date.now() + stepsAhead * 30_000,
  });
