import {
  GraphQLObjectType,
  GraphQLSchema,
  type GraphQLFieldConfigMap,
  type GraphQLFieldResolver,
} from 'graphql';
import type { Decisions, Question } from '../authorization/decisions.js';
import type { Context } from '../graphql/context.js';
import { demand, type Requirement } from '../graphql/requires.js';

type Resolve = GraphQLFieldResolver<unknown, Context, { input: Question; inputs: Question[] }>;

/**
 * The decision queries of the whole schema, with their own types. They call `Decisions` directly,
 * since type-graphql takes longer to turn an input into a class than the engine takes to decide.
 */
export function decisionSchemaOf(whole: GraphQLSchema, decisions: Decisions): GraphQLSchema {
  const resolvers: Record<string, Resolve> = {
    authorize: (_root, { input }, { viewer }) => decisions.authorize(viewer, input),
    authorizeMany: (_root, { inputs }, { viewer }) => decisions.authorizeMany(viewer, inputs),
    access: (_root, { input }, { viewer }) => decisions.access(viewer, input),
  };
  const declared = whole.getQueryType()?.toConfig().fields ?? {};
  const fields: GraphQLFieldConfigMap<unknown, Context> = {};
  for (const [name, resolve] of Object.entries(resolvers)) {
    const field = declared[name];
    if (!field) throw new Error(`The schema has no query ${name}.`);
    const requirement = field.extensions?.requires as Requirement | undefined;
    const checked: Resolve = (root, args, context, info) => {
      demand(context.viewer, requirement, name);
      return resolve(root, args, context, info);
    };
    fields[name] = { ...field, resolve: checked };
  }
  return new GraphQLSchema({ query: new GraphQLObjectType({ name: 'Query', fields }) });
}
