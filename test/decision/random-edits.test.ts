import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decide } from '../../server/decision/decide.js';
import { naiveReason } from './naive-evaluator.js';
import {
  APPLICATIONS,
  edited,
  NOW,
  randomEdit,
  randomRecords,
  randomRequest,
  USERS,
} from './random-policies.js';
import { policyOf, token } from './sample-records.js';

const callers = [
  { kind: 'nobody' },
  token(null, { audience: APPLICATIONS }),
  ...USERS.flatMap((name) => [
    { kind: 'user', name },
    token(name, { audience: APPLICATIONS }),
    token(name, { secondFactor: true }),
  ]),
];

it('decides like a naive evaluator after every edit, and leaves older snapshots alone', () => {
  const reasonsSeen = new Set();
  const requests = fc.array(randomRequest, { minLength: 8, maxLength: 8 });
  const edits = fc.array(randomEdit, { minLength: 10, maxLength: 10 });
  fc.assert(
    fc.property(randomRecords, edits, requests, (initial: any[], edits, requests) => {
      const cases = requests.flatMap((request) => callers.map((caller) => ({ request, caller })));
      const check = (policy, records) => {
        const actual = cases.map(
          ({ request, caller }) => decide(policy, request, caller, NOW).reason,
        );
        expect(actual).toEqual(
          cases.map((each) => naiveReason(records, each.request, each.caller, NOW)),
        );
        for (const reason of actual) reasonsSeen.add(reason);
      };
      const first = policyOf(...initial);
      let [policy, records] = [first, initial];
      check(policy, records);
      for (const edit of edits) {
        policy = edited(policy, [edit]);
        records = records.filter(({ id }) => id !== edit.record.id);
        if (!edit.remove) records.push(edit.record);
        check(policy, records);
      }
      check(first, initial);
    }),
    { seed: 20_261_220, numRuns: 120 },
  );
  // All but MALFORMED_PATH and TOKEN_INVALID, which no edit has a bearing on.
  expect(reasonsSeen.size).toBe(13);
});
