import { importBuilt, openServices } from '../support/open-services.js';
import type { Installation } from './installation.js';
import { percentile } from './load.js';
import type { Question } from './organisation.js';
import { ROUNDS } from './rates.js';
import { atLeast, type Report } from './report.js';

/** Answers a second, going round the questions. A wrong answer ends the run. */
export function rateOf<Q extends Pick<Question, 'allowed'>>(
  questions: Q[],
  decide: (question: Q) => boolean,
  seconds: number,
): number {
  const start = performance.now();
  let count = 0;
  while (performance.now() - start < seconds * 1000) {
    for (const end = count + 50; count < end; count++) {
      const question = questions[count % questions.length]!;
      if (decide(question) !== question.allowed) {
        throw new Error(`A wrong answer to ${JSON.stringify(question)}`);
      }
    }
  }
  return (count * 1000) / (performance.now() - start);
}

/** `decide` on the stored policy, for tokens that have been checked already. */
export async function measureEngine(report: Report, installation: Installation, seconds: number) {
  const { organisation, store } = installation;
  const services = await openServices(store);
  const policy = services.policies.current;
  await services.close();
  const { decide } = await importBuilt('decision/decide');
  const { findByName } = await importBuilt('policy/names');

  const mixes = {
    'the same questions': installation.questions,
    'every user in turn': organisation.questions(organisation.users.length, 1),
  };
  for (const [mix, questions] of Object.entries(mixes)) {
    const callers = new Map<string, object>();
    const prepared = questions.map(({ username, rule, path, allowed }) => {
      const user = findByName(policy, 'user', username);
      const application = findByName(policy, 'application', rule.application);
      const caller = callers.get(username) ?? {
        kind: 'token',
        userId: user.id,
        applicationId: application.id,
        audience: [rule.application],
        secondFactor: false,
        userEpoch: user.tokenEpoch,
        applicationEpoch: application.tokenEpoch,
      };
      callers.set(username, caller);
      return {
        request: { resourceId: rule.application, method: rule.method, path },
        caller,
        allowed,
      };
    });
    const now = Date.now();
    const ask = ({ request, caller }: (typeof prepared)[number]) =>
      decide(policy, request, caller, now).allowed;
    prepared.forEach(ask);
    const rates = Array.from({ length: ROUNDS }, () => rateOf(prepared, ask, seconds));
    report.add(`Engine alone, ${mix}`, percentile(rates, 0.5), '/s', atLeast(200_000, 1_000_000));
  }
}
