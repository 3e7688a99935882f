import { request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { checkedLookup, refusalOfUrl } from './address-check.js';

export const TIME_LIMIT = 10_000;

const lookup = checkedLookup();

export interface Message {
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
}

/**
 * Sends the message and gives the answer's status. It follows no redirect, and reads no body: an
 * application's owner must not get to read the intranet through Doorward.
 */
export function post({ url, headers, body }: Message, stopping: AbortSignal): Promise<number> {
  return new Promise((resolve, reject) => {
    stopping.throwIfAborted();
    const refusal = refusalOfUrl(url);
    if (refusal) throw new Error(refusal);
    const target = new URL(url);
    const request = (target.protocol === 'https:' ? httpsRequest : httpRequest)(target, {
      method: 'POST',
      headers: { ...headers, 'content-length': Buffer.byteLength(body), 'user-agent': 'Doorward' },
      lookup,
      // A connection of its own, so that each one passes the check.
      agent: false,
      signal: stopping,
    });
    const timer = setTimeout(
      () => request.destroy(new Error(`No answer came within ${TIME_LIMIT / 1000} seconds.`)),
      TIME_LIMIT,
    );
    request
      .on('response', (response) => {
        resolve(response.statusCode ?? 0);
        response.destroy();
      })
      .on('error', reject)
      .on('close', () => {
        clearTimeout(timer);
        reject(new Error('The connection closed without an answer.'));
      })
      .end(body);
  });
}
