import { createAccess } from '@doorward/sdk/browser';

export const access = createAccess();

/** Calls this application's backend. A refusal rejects with a sentence to show. */
export async function api<Answer>(method: string, path: string, body?: object): Promise<Answer> {
  const response = await access.fetch(`/api${path}`, {
    method,
    ...(body && { headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) }),
  });
  const answer = await response.json();
  if (response.ok) return answer;
  throw new Error(answer.message ?? `Refused with ${response.status} ${answer.reason}`);
}
