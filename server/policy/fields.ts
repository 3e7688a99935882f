import { z } from 'zod';
import type { JsonObject } from '../decision/records.js';
import { Mistake, type FieldPath, type Problem } from '../errors/mistake.js';
import { didYouMean, quoted } from '../errors/nearest-name.js';

/** The value rules that GraphQL inputs, policy documents and imports share. */

const MOST_PROBLEMS = 100;
const DEEPEST_JSON = 20;
const LARGEST_JSON = 64 * 1024;
const LARGEST_IMAGE_URL = 1_400_000;

/** One line of text. Half a surrogate pair would not survive the database. */
export const line = (longest: number): z.ZodString =>
  z
    .string()
    .max(longest)
    .refine((text) => !/[\p{Cc}\p{Cs}]/u.test(text), 'Must not hold control characters.');

/** Text that names something: trimmed, and not empty. */
export const label = (longest: number): z.ZodString =>
  line(longest).trim().min(1, 'Must not be empty.');

export const prose = z
  .string()
  .max(4000)
  .refine((text) => !/[\0\p{Cs}]/u.test(text), 'Must not hold control characters.');

export const code = label(128);
export const displayName = label(255);
export const names = z.array(z.string().trim());

export const webAddress = line(2000)
  .trim()
  .refine(
    (text) => /^https?:\/\/\S+$/i.test(text) && URL.canParse(text),
    'Must be an http:// or https:// address.',
  );

export const image = z
  .string()
  .max(LARGEST_IMAGE_URL, 'An image may have at most 1 MB.')
  .refine(
    (text) =>
      /^data:image\/(png|jpeg|gif|webp|svg\+xml|x-icon);base64,[A-Za-z0-9+/]+={0,2}$/.test(text) ||
      webAddress.safeParse(text).success,
    'Must be an http(s) address, or a base64 data: URL of a PNG, JPEG, GIF, WebP, SVG or icon.',
  );

/** A moment, as milliseconds. A time without an offset is ambiguous, so it is refused. */
export const instant = z
  .preprocess(
    (value) => (value instanceof Date ? value.toISOString() : value),
    z.iso.datetime({ offset: true, error: 'Must be a time such as 2027-01-31T09:00:00Z.' }),
  )
  .transform((text) => Date.parse(text));

function isShallow(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return true;
  return depth > 0 && Object.values(value).every((inner) => isShallow(inner, depth - 1));
}

/** Free-form data, as it will be after a round trip through the database. */
export const freeForm = z
  .record(z.string(), z.unknown())
  .refine((value) => isShallow(value, DEEPEST_JSON), {
    error: `Must not be nested more than ${DEEPEST_JSON} deep.`,
    abort: true,
  })
  .refine((value) => JSON.stringify(value).length <= LARGEST_JSON, 'Must be under 64 KB.')
  .transform((value) => JSON.parse(JSON.stringify(value)) as JsonObject);

const explain: z.core.$ZodErrorMap = (issue) => {
  if (issue.code === 'unrecognized_keys') {
    const known = issue.inst instanceof z.ZodObject ? Object.keys(issue.inst.shape) : [];
    // One line a key; `problemsOf` parts them again.
    return issue.keys
      .map((key) => `Unknown key ${quoted(key)}.${didYouMean(key, known)}`)
      .join('\n');
  }
  if (issue.code === 'invalid_value') {
    const values = issue.values.map(String);
    return `Must be one of ${values.join(', ')}.${didYouMean(String(issue.input), values)}`;
  }
  if (issue.code === 'invalid_type' && issue.input == null) return 'A value is required.';
  if (
    issue.code === 'invalid_type' &&
    issue.expected === 'string' &&
    typeof issue.input !== 'object'
  ) {
    return 'Must be text. Put it in quotes.';
  }
  if (issue.code === 'too_big' && issue.origin === 'string') {
    return `Must have at most ${issue.maximum} characters.`;
  }
  return undefined;
};

function problemsOf(issue: z.core.$ZodIssue, outer: FieldPath): Problem[] {
  const field = [...outer, ...(issue.path as FieldPath)];
  if (issue.code === 'unrecognized_keys') {
    const messages = issue.message.split('\n');
    return issue.keys.map((key, index) => ({
      code: 'INVALID',
      message: messages[index] ?? issue.message,
      field: [...field, key],
    }));
  }
  if (issue.code === 'invalid_union') {
    // Of "a name or an object", report on the form that the value has.
    const meant = issue.errors.find((issues) =>
      issues.every((one) => one.code !== 'invalid_type' || one.path.length > 0),
    );
    if (meant) return meant.flatMap((inner) => problemsOf(inner, field));
  }
  return [{ code: 'INVALID', message: issue.message, field }];
}

/** Throws a `Mistake` that names each faulty field. */
export function parse<S extends z.ZodType>(schema: S, input: unknown): z.output<S> {
  const result = schema.safeParse(input, { error: explain });
  if (result.success) return result.data;
  const issues = result.error.issues.slice(0, MOST_PROBLEMS);
  throw new Mistake(issues.flatMap((issue) => problemsOf(issue, [])).slice(0, MOST_PROBLEMS));
}

/** A field that may be omitted in an update but not in a create. */
export function required<T>(value: T | undefined, field: string): T {
  if (value !== undefined) return value;
  throw new Mistake([{ code: 'INVALID', message: 'A value is required.', field: [field] }]);
}
