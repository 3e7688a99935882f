import { z } from 'zod';
import {
  APPLICATION_ACCESSES,
  BUILT_IN_APPLICATION,
  type ApplicationRecord,
} from '../decision/records.js';
import { invalid } from '../errors/mistake.js';
import { code, displayName, image, names, prose, required, webAddress } from '../policy/fields.js';
import { signInPageStyle } from '../settings/sign-in-page-style.js';
import type { Draft, Fields } from '../writes/draft.js';
import { withSecret } from './client-secrets.js';

const HOUR = 3600;
const YEAR = 366 * 24 * HOUR;

const redirectUris = z
  .array(webAddress.refine((address) => !address.includes('#'), 'Must not have a fragment.'))
  .max(100)
  .transform((addresses) => [...new Set(addresses)]);

const seconds = z.int().min(1).max(YEAR);

export const applicationFields = z
  .object({
    code: code.regex(/^[A-Za-z\d][\w.-]*$/, 'Use letters, digits, ".", "_" and "-".'),
    resourceId: code.regex(/^[\x21-\x7e]+$/, 'Use printable ASCII without spaces.'),
    name: displayName,
    description: prose.nullable(),
    icon: image.nullable(),
    enabled: z.boolean(),
    frontendUrl: webAddress.nullable(),
    backendUrl: webAddress.nullable(),
    redirectUris,
    postLogoutRedirectUris: redirectUris,
    backchannelLogoutUri: webAddress.nullable(),
    publicClient: z.boolean(),
    clientSecret: z
      .string()
      .min(32, 'Must have at least 32 characters.')
      .max(512)
      .regex(/^[\x20-\x7e]*$/, 'Use printable ASCII, as OAuth requires.'),
    audiences: names,
    access: z.enum(APPLICATION_ACCESSES),
    tokenLifetime: seconds,
    idleTimeout: seconds,
    singleSession: z.boolean(),
    ignoreCase: z.boolean(),
    requireMfa: z.boolean(),
    roles: names,
    signInPage: signInPageStyle,
  })
  .partial();

export type ApplicationFields = z.output<typeof applicationFields>;

export const blankApplication = (code: string): Fields<'application'> => ({
  code,
  resourceId: code,
  name: code,
  description: null,
  icon: null,
  enabled: true,
  frontendUrl: null,
  backendUrl: null,
  redirectUris: [],
  postLogoutRedirectUris: [],
  backchannelLogoutUri: null,
  publicClient: false,
  secrets: [],
  audienceIds: [],
  access: 'GRANTED',
  tokenLifetime: 12 * HOUR,
  idleTimeout: HOUR / 2,
  singleSession: false,
  ignoreCase: false,
  requireMfa: false,
  roleIds: [],
  signInPage: {},
  tokenEpoch: 0,
});

/** Creates the application, or updates `existing`. Omitted fields stay as they are. */
export function saveApplication(
  draft: Draft,
  existing: ApplicationRecord | undefined,
  { audiences, roles, clientSecret, ...fields }: ApplicationFields,
): ApplicationRecord {
  const application = existing ?? createApplication(draft, fields);
  if (fields.code !== undefined && fields.code !== application.code) {
    throw invalid("An application's code cannot change: it is its OAuth client id.", 'code');
  }
  const audienceIds = draft.lookup.ids('application', audiences, 'audiences');
  if (audienceIds?.includes(BUILT_IN_APPLICATION)) {
    throw invalid("An application's tokens can never call Doorward itself.", 'audiences');
  }
  const isPublic = fields.publicClient ?? application.publicClient;
  if (isPublic && clientSecret) throw invalid('A public client has no secret.', 'clientSecret');
  const isBeingDisabled = application.enabled && fields.enabled === false;
  return draft.update('application', application.id, {
    ...fields,
    audienceIds: audienceIds?.filter((id) => id !== application.id),
    roleIds: draft.lookup.ids('role', roles, 'roles'),
    secrets: isPublic
      ? []
      : clientSecret
        ? withSecret(application.secrets, clientSecret)
        : undefined,
    tokenEpoch: isBeingDisabled ? application.tokenEpoch + 1 : undefined,
  });
}

function createApplication(
  draft: Draft,
  { code, resourceId }: ApplicationFields,
): ApplicationRecord {
  const blank = blankApplication(required(code, 'code'));
  return draft.create('application', { ...blank, resourceId: resourceId ?? blank.resourceId });
}
