import { GraphQLError, GraphQLScalarType, Kind } from 'graphql';
import { instant } from '../policy/fields.js';

export const JsonScalar = new GraphQLScalarType({ name: 'JSON', description: 'Any JSON value.' });

function parseDateTime(value: unknown): Date {
  const parsed = instant.safeParse(value);
  if (parsed.success) return new Date(parsed.data);
  throw new GraphQLError('A DateTime looks like 2027-01-31T09:00:00Z, with Z or an offset.');
}

/** Resolvers receive a `Date`, and may return one or milliseconds. */
export const DateTime = new GraphQLScalarType<Date, string>({
  name: 'DateTime',
  description: 'A moment in RFC 3339 form, such as `2027-01-31T09:00:00Z`.',
  serialize: (value) => new Date(value as number | Date).toISOString(),
  parseValue: parseDateTime,
  parseLiteral: (node) => parseDateTime(node.kind === Kind.STRING ? node.value : undefined),
});
