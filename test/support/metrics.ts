import { bearer, type Doorward } from './doorward.js';

export const METRICS_ENV = { DOORWARD_METRICS_TOKEN: 'test-only-metrics-token' };

/** The sum of the samples whose name and labels start with `start`. */
export async function metric({ url }: Doorward, start: string): Promise<number> {
  const headers = { authorization: bearer(METRICS_ENV.DOORWARD_METRICS_TOKEN) };
  const text = await (await fetch(`${url}/metrics`, { headers })).text();
  return text
    .split('\n')
    .filter((line) => line.startsWith(start))
    .reduce((sum, line) => sum + Number(line.split(' ').at(-1)), 0);
}

export const fastAnswers = (doorward: Doorward) =>
  metric(doorward, 'doorward_http_request_duration_seconds_count{route="/graphql (fast path)"');
