import 'reflect-metadata';
import type { GraphQLSchema } from 'graphql';
import { buildSchemaSync, type NonEmptyArray } from 'type-graphql';
import type { Feature } from '../feature.js';
import { guardSchema } from './guard-schema.js';

export function createSchema(features: readonly Feature[]): GraphQLSchema {
  const resolvers = features.flatMap((feature) => feature.resolvers ?? []);
  const schema = buildSchemaSync({
    resolvers: resolvers as NonEmptyArray<new () => object>,
    validate: false,
    // The check runs a whole introspection; `npm run schema` and Apollo both validate the schema.
    skipCheck: true,
  });
  return guardSchema(schema);
}
