import type { Access, Decision } from '../answers.js';
import { DoorwardError, toDoorwardError } from '../error.js';
import type { Settings } from '../options.js';
import { queryAccess } from './access.js';
import { type Endpoint, query } from './graphql.js';

/** Whom a question is about: an access token, or a username or UUID. Not both. */
export interface Asker {
  token?: string;
  user?: string;
}

export interface AuthorizeInput extends Asker {
  method: string;
  path: string;
}

export interface AccessInput extends Asker {
  /** The page whose buttons you want: its key, or a URL path. */
  page?: string;
}

export interface Client {
  /** Without a usable answer, the decision is a denial with `UNAVAILABLE` and 503. */
  authorize(input: AuthorizeInput): Promise<Decision>;
  /** One decision for each input, in order, from one request. */
  authorizeMany(inputs: readonly AuthorizeInput[]): Promise<Decision[]>;
  /** Rejects with a `DoorwardError` if the user is refused or there is no usable answer. */
  access(input: AccessInput): Promise<Access>;
}

const DECISION = '{ allowed reason status subject { id username } }';
const AUTHORIZE = `query Authorize($input: AuthorizeInput!) { authorize(input: $input) ${DECISION} }`;
const AUTHORIZE_MANY = `query AuthorizeMany($inputs: [AuthorizeInput!]!) { authorizeMany(inputs: $inputs) ${DECISION} }`;

export const UNAVAILABLE: Decision = Object.freeze({
  allowed: false,
  reason: 'UNAVAILABLE',
  status: 503,
  subject: null,
});

export function createClient(settings: Settings): Client {
  const { url, timeout, resourceId, clientId, clientSecret } = settings;
  const credentials = new TextEncoder().encode(`${clientId}:${clientSecret}`);
  const authorization = `Basic ${btoa(String.fromCharCode(...credentials))}`;
  const endpoint: Endpoint = { url, timeout, authorization };

  // A query string decides nothing and may hold private data, so it stays here.
  const question = ({ method, path, token, user }: AuthorizeInput): object => ({
    resourceId,
    method,
    path: path.split('?', 1)[0],
    token,
    user,
  });

  return {
    async authorize(input) {
      try {
        const variables = { input: question(input) };
        const data = await query<{ authorize?: Decision }>(endpoint, AUTHORIZE, variables);
        return wellFormed(data.authorize);
      } catch (error) {
        settings.onError(toDoorwardError(error));
        return UNAVAILABLE;
      }
    },

    async authorizeMany(inputs) {
      try {
        const variables = { inputs: inputs.map(question) };
        const data = await query<{ authorizeMany?: Decision[] }>(
          endpoint,
          AUTHORIZE_MANY,
          variables,
        );
        return inputs.map((_, index) => wellFormed(data.authorizeMany?.[index]));
      } catch (error) {
        settings.onError(toDoorwardError(error));
        return inputs.map(() => UNAVAILABLE);
      }
    },

    access: ({ token, user, page }) => queryAccess(endpoint, { resourceId, token, user }, page),
  };
}

function wellFormed(decision: Decision | undefined): Decision {
  if (decision?.allowed === true && decision.status === 200) return decision;
  if (decision?.allowed === false && decision.status >= 400) return decision;
  throw new DoorwardError('Doorward answered with something that is not a decision.');
}
