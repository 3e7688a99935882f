import { z } from 'zod';
import { LIMITS } from '../graphql/limits.js';
import { HttpError } from '../http/http-error.js';

const problem = (expected: string): { error: z.core.$ZodErrorMap } => ({
  error: ({ input }) => (input === undefined ? 'is missing' : `must be ${expected}`),
});
const text = z.string(problem('a string')).min(1, 'must not be empty');
const object = <Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape> =>
  z.object(shape, problem('an object'));

const entity = object({ type: text, id: text });
const action = object({ name: text });

export const evaluationSchema = object({ subject: entity, action, resource: entity });
export type Evaluation = z.infer<typeof evaluationSchema>;

const SEMANTICS = ['execute_all', 'deny_on_first_deny', 'permit_on_first_permit'] as const;
export type Semantic = (typeof SEMANTICS)[number];

/** These are judged item by item, once the defaults are filled in. */
const parts = object({
  subject: z.unknown().optional(),
  action: z.unknown().optional(),
  resource: z.unknown().optional(),
});

export const batchSchema = parts.extend({
  evaluations: z
    .array(parts, problem('an array'))
    .max(LIMITS.batch, `must have at most ${LIMITS.batch} items`)
    .nullish(),
  options: object({
    evaluations_semantic: z.enum(SEMANTICS, problem(`one of ${SEMANTICS.join(', ')}`)).nullish(),
  }).nullish(),
});

export function describeProblem({ issues: [issue] }: z.ZodError): string {
  return `${issue?.path.join('.') || 'The body'} ${issue?.message}.`;
}

/** Unknown fields are dropped. Anything else that does not fit is a 400. */
export function read<Value>(schema: z.ZodType<Value>, body: unknown): Value {
  const result = schema.safeParse(body);
  if (!result.success) throw new HttpError(400, 'BAD_REQUEST', describeProblem(result.error));
  return result.data;
}
