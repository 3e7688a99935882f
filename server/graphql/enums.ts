import { registerEnumType } from 'type-graphql';

/** Declares a GraphQL enum whose values are their own names, each with its description. */
export function enumType<V extends string>(
  name: string,
  description: string,
  values: Record<V, string>,
): Record<V, V> {
  const entries = Object.entries<string>(values);
  const type = Object.fromEntries(entries.map(([value]) => [value, value]));
  const valuesConfig = Object.fromEntries(
    entries.map(([value, text]) => [value, { description: text }]),
  );
  registerEnumType(type, { name, description, valuesConfig });
  return type as Record<V, V>;
}
