import { z } from 'zod';
import type { Policy } from '../decision/policy.js';
import { REASON_STATUSES } from '../decision/reasons.js';
import { Mistake, type FieldPath, type Problem } from '../errors/mistake.js';
import { label } from '../policy/fields.js';
import { Lookup } from '../policy/lookup.js';
import { isWithinReach } from './items.js';
import { answer, callerNamed, itemNamed, type Question } from './question.js';

const name = z.string().trim();

const action = z.union([
  name.regex(/^[A-Za-z-]+\s+\//, 'Must be a request such as "GET /customers/42".'),
  z
    .strictObject({ page: name, button: name, permission: name })
    .partial()
    .refine((one) => Object.keys(one).length === 1, 'Name one page, button or permission.'),
]);

const expectation = z
  .strictObject({
    name: label(255).optional().describe('What the expectation stands for, shown when it fails.'),
    application: name.describe("The application's code."),
    user: name.optional().describe('A username.'),
    role: name.optional().describe('A role code: somebody who holds only this role.'),
    anonymous: z.literal(true).optional().describe('Somebody who has not signed in.'),
    secondFactor: z
      .boolean()
      .optional()
      .describe('How the user signed in. Left out, what needs a second factor counts as allowed.'),
    may: z
      .array(action)
      .optional()
      .describe('Requests, pages, buttons and permissions to be allowed.'),
    mayNot: z.array(action).optional().describe('Those to be denied.'),
  })
  .refine(
    ({ user, role, anonymous }) =>
      [user, role, anonymous].filter((one) => one != null).length === 1,
    'Give exactly one of user, role and anonymous.',
  )
  .refine(
    ({ may = [], mayNot = [] }) => may.length + mayNot.length > 0,
    'List something under may or mayNot.',
  );

export const expectationsSchema = z.array(expectation);

export type Expectation = z.output<typeof expectation>;
type Action = z.output<typeof action>;

/** The outcome for one entry of a `may` or `mayNot` list. */
export interface ExpectationResult {
  readonly passed: boolean;
  /** Such as `ann may GET /customers in crm`. */
  readonly claim: string;
  /** Why it failed. */
  readonly failure: string | null;
  /** Its place under `expectations`. */
  readonly field: FieldPath;
}

function claimOf(expected: Expectation, may: boolean, action: Action): string {
  const who = expected.user ?? (expected.role ? `role ${expected.role}` : 'an anonymous caller');
  const what =
    typeof action === 'string' ? action : `use ${Object.entries(action).flat().join(' ')}`;
  const claim = `${who} ${may ? 'may' : 'may not'} ${what} in ${expected.application}`;
  return expected.name ? `${expected.name}: ${claim}` : claim;
}

function questionOf(policy: Policy, expected: Expectation, action: Action): Question {
  const lookup = new Lookup(policy, () => true);
  const application = lookup.one('application', expected.application);
  const caller = callerNamed(lookup, application, expected);
  if (typeof action !== 'string') {
    return { application, caller, about: itemNamed(lookup, application, action) };
  }
  const slash = action.indexOf('/');
  const [method, path] = [action.slice(0, slash).trim(), action.slice(slash)];
  return { application, caller, about: { kind: 'request', method, path } };
}

function failureOf(
  policy: Policy,
  expected: Expectation,
  may: boolean,
  action: Action,
  now: number,
): string | null {
  try {
    const reason = answer(policy, questionOf(policy, expected, action), now);
    const allowed =
      expected.secondFactor === undefined ? isWithinReach(reason) : REASON_STATUSES[reason] === 200;
    return allowed === may ? null : `It is ${allowed ? 'allowed' : 'denied'} (${reason}).`;
  } catch (error) {
    // A misspelt name must not pass as "may not".
    if (error instanceof Mistake) return error.message;
    throw error;
  }
}

export function checkExpectations(
  policy: Policy,
  expectations: readonly Expectation[],
  now: number,
): ExpectationResult[] {
  return expectations.flatMap((expected, index) =>
    (['may', 'mayNot'] as const).flatMap((list) =>
      (expected[list] ?? []).map((action, place) => {
        const failure = failureOf(policy, expected, list === 'may', action, now);
        const claim = claimOf(expected, list === 'may', action);
        return { passed: failure === null, claim, failure, field: [index, list, place] };
      }),
    ),
  );
}

/** The failures, as the errors of a document. */
export function problemsOf(results: readonly ExpectationResult[]): Problem[] {
  return results
    .filter(({ passed }) => !passed)
    .map(({ claim, failure, field }) => ({
      code: 'INVALID',
      message: `Expected: ${claim}. ${failure}`,
      field: ['expectations', ...field],
    }));
}
