import {
  defaultFieldResolver,
  getNamedType,
  getNullableType,
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
  type GraphQLField,
  type GraphQLFieldResolver,
  type GraphQLObjectType,
  type GraphQLSchema,
} from 'graphql';
import { Mistake } from '../errors/mistake.js';
import { andThen } from '../maybe-promise.js';
import type { Context } from './context.js';
import { demand, type Requirement } from './requires.js';

type Field = GraphQLField<unknown, Context>;
type Resolve = GraphQLFieldResolver<unknown, Context>;

export const requirementOf = (type: GraphQLObjectType, field: Field): Requirement | undefined =>
  (field.extensions.requires ?? type.extensions.requires) as Requirement | undefined;

/** Puts each field's declared permission in front of its resolver. */
export function guardSchema(schema: GraphQLSchema): GraphQLSchema {
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || type.name.startsWith('__')) continue;
    for (const field of Object.values<Field>(type.getFields())) {
      const requirement = requirementOf(type, field);
      const name = `${type.name}.${field.name}`;
      let resolve: Resolve = field.resolve ?? defaultFieldResolver;
      if (isListType(getNullableType(field.type)) && !isLeafType(getNamedType(field.type))) {
        resolve = counted(resolve);
      }
      if (type === schema.getMutationType()) resolve = asMutation(resolve, field, requirement);
      else if (requirement !== 'parent') resolve = checked(resolve, requirement, name);
      field.resolve = resolve;
    }
  }
  return schema;
}

const checked =
  (resolve: Resolve, requirement: Requirement | undefined, name: string): Resolve =>
  (source, args, context, info) => {
    demand(context.viewer, requirement, name);
    return resolve(source, args, context, info);
  };

/** The length of a plain list cannot be known from the query, so it is paid for as it is read. */
const counted =
  (resolve: Resolve): Resolve =>
  (source, args, context, info) =>
    andThen(resolve(source, args, context, info), (list) => {
      context.countObjects(Array.isArray(list) ? list.length : 0);
      return list;
    });

/** Turns a `Mistake`, wherever in the mutation it is thrown, into the payload's `errors`. */
function asMutation(resolve: Resolve, field: Field, requirement: Requirement | undefined): Resolve {
  const emptyPayload = emptyValuesOf(getNamedType(field.type) as GraphQLObjectType);
  return async (source, args, context, info) => {
    context.beginMutation(field.name, requirement);
    try {
      return await resolve(source, args, context, info);
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      return { ...emptyPayload, errors: error.problems };
    }
  };
}

function emptyValuesOf(payload: GraphQLObjectType): Record<string, unknown> {
  const scalars: Record<string, unknown> = { Int: 0, Boolean: false };
  return Object.fromEntries(
    Object.values(payload.getFields()).map(({ name, type }) => {
      if (!isNonNullType(type)) return [name, null];
      return [name, isListType(type.ofType) ? [] : scalars[getNamedType(type).name]];
    }),
  );
}
