import { DoorwardError, refusalError, toDoorwardError } from '../error.js';

export interface Endpoint {
  readonly url: string;
  readonly authorization: string;
  readonly timeout: number;
}

interface Reply<Data> {
  data?: Data | null;
  errors?: { message?: string }[];
}

/** Sends a query on `fetch`'s kept-alive connections. Every failure is a `DoorwardError`. */
export async function query<Data>(
  endpoint: Endpoint,
  document: string,
  variables: object,
): Promise<Data> {
  try {
    const response = await post(endpoint, JSON.stringify({ query: document, variables }));
    const text = await response.text();
    // A refused person can sign in again. A refused application is a fault in the set-up.
    if (response.status === 401 && endpoint.authorization.startsWith('Bearer ')) {
      throw refusalError('TOKEN_EXPIRED');
    }
    return dataOf<Data>(response.status, text);
  } catch (error) {
    throw toDoorwardError(error);
  }
}

function post({ url, authorization, timeout }: Endpoint, body: string): Promise<Response> {
  const signal = AbortSignal.timeout(timeout);
  const send = (): Promise<Response> =>
    fetch(`${url}/graphql`, {
      method: 'POST',
      headers: { authorization, 'content-type': 'application/json' },
      redirect: 'manual',
      body,
      signal,
    });
  // The server may close a kept-alive connection just as it is reused. A query is safe to repeat.
  return send().catch((error: unknown) => (signal.aborted ? Promise.reject(error) : send()));
}

function dataOf<Data>(httpStatus: number, text: string): Data {
  const { data, errors } = parse<Data>(text);
  const error = errors?.[0];
  if (httpStatus !== 200 || error || !data) {
    const message = error?.message ?? 'no GraphQL data. Is `url` right?';
    throw new DoorwardError(`Doorward answered ${httpStatus}: ${message}`);
  }
  return data;
}

function parse<Data>(text: string): Reply<Data> {
  try {
    return (JSON.parse(text) as Reply<Data> | null) ?? {};
  } catch {
    return {};
  }
}
