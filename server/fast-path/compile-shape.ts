import {
  getNamedType,
  getOperationAST,
  GraphQLString,
  Kind,
  OperationTypeNode,
  parse,
  parseType,
  separateOperations,
  TypeInfo,
  validate,
  valueFromASTUntyped,
  visit,
  visitWithTypeInfo,
  type DocumentNode,
  type ExecutionResult,
  type GraphQLSchema,
  type ValueNode,
  type VariableDefinitionNode,
  type VariableNode,
} from 'graphql';
import { compileQuery, isCompiledQuery, type CompiledQuery } from 'graphql-jit';
import type { Context } from '../graphql/context.js';
import { checkQueryLimits } from '../graphql/query-limits.js';
import type { MaybePromise } from '../maybe-promise.js';
import { conditionsOf, settleConditions } from './conditions.js';

export type Variables = Readonly<Record<string, unknown>>;

/** It may throw, or answer with errors in words of its own; either way Apollo is to be asked. */
export type CompiledShape = (
  context: Context,
  variables: Variables,
  strings: readonly string[],
) => MaybePromise<ExecutionResult>;

export interface Schemas {
  readonly whole: GraphQLSchema;
  readonly decisions: GraphQLSchema;
}

type Query = CompiledQuery['query'];

export const MOST_OUTCOMES = 8;
const STRING_TYPE = parseType('String!');

const variableFor = (place: string): VariableNode => ({
  kind: Kind.VARIABLE,
  name: { kind: Kind.NAME, value: `__${place}` },
});

/** Undefined unless the operation is valid, within the limits, and asks only for decisions. */
export function compileShape(
  schemas: Schemas,
  text: string,
  operationName: string | undefined,
): CompiledShape | undefined {
  const document = parse(text, { noLocation: true });
  const operation = getOperationAST(document, operationName);
  if (operation?.operation !== OperationTypeNode.QUERY) return undefined;
  checkQueryLimits(text, {});
  if (validate(schemas.whole, document).length > 0) return undefined;
  const own = separateOperations(document)[operation.name?.value ?? ''];
  if (!own || !isPlain(schemas.whole, own) || validate(schemas.decisions, own).length > 0) {
    return undefined;
  }

  const { lifted, defaults, places } = liftStrings(own);
  const queryFor = compilerOf(schemas.decisions, lifted);
  // The cost of the document's other operations can depend on the variables.
  const hasOtherOperations = own.definitions.length < document.definitions.length;

  return (context, variables, strings) => {
    if (hasOtherOperations) checkQueryLimits(text, variables);
    if (places.size + defaults.size === 0) return queryFor(variables)(null, context, variables);
    const values = { ...variables };
    for (const [name, place] of places) values[name] = strings[place];
    for (const [name, value] of defaults) {
      if (values[name] === null) throw new Error('Only Apollo knows where null may override.');
      values[name] ??= valueFromASTUntyped(value, values);
    }
    return queryFor(values)(null, context, values);
  };
}

/** Compiles the document for each outcome of its directives, when that outcome first occurs. */
function compilerOf(schema: GraphQLSchema, document: DocumentNode): (values: Variables) => Query {
  const conditions = conditionsOf(document);
  const outcomes = new Map<string, Query>();
  return (values) => {
    let outcome = '';
    for (const name of conditions) {
      if (typeof values[name] !== 'boolean') throw new TypeError(`$${name} is not a Boolean.`);
      outcome += values[name] ? '1' : '0';
    }
    const known = outcomes.get(outcome);
    if (known) return known;
    if (outcomes.size === MOST_OUTCOMES) throw new RangeError('The query has too many outcomes.');
    const compiled = compileQuery(schema, settleConditions(document, values));
    const query = isCompiledQuery(compiled) ? compiled.query : () => compiled;
    outcomes.set(outcome, query);
    return query;
  };
}

/** No introspection, no name that means something to JavaScript, and no string but a `String`. */
function isPlain(schema: GraphQLSchema, document: DocumentNode): boolean {
  const types = new TypeInfo(schema);
  let plain = true;
  visit(
    document,
    visitWithTypeInfo(types, {
      Name({ value }) {
        if (value.startsWith('__') ? value !== '__typename' : value in {}) plain = false;
      },
      StringValue() {
        if (getNamedType(types.getInputType()) !== GraphQLString) plain = false;
      },
    }),
  );
  return plain;
}

/** Turns each string into a variable. Default values may hold strings too, so they are set aside. */
function liftStrings(document: DocumentNode): {
  lifted: DocumentNode;
  defaults: Map<string, ValueNode>;
  places: Map<string, number>;
} {
  const defaults = new Map<string, ValueNode>();
  const places = new Map<string, number>();
  const added: VariableDefinitionNode[] = [];
  const withoutStrings = visit(document, {
    StringValue({ value }) {
      const variable = variableFor(value);
      places.set(variable.name.value, Number(value));
      added.push({ kind: Kind.VARIABLE_DEFINITION, variable, type: STRING_TYPE });
      return variable;
    },
    VariableDefinition: {
      leave({ defaultValue, ...definition }) {
        if (defaultValue) defaults.set(definition.variable.name.value, defaultValue);
        return definition;
      },
    },
  });
  const lifted = visit(withoutStrings, {
    OperationDefinition: (operation) => ({
      ...operation,
      variableDefinitions: [...(operation.variableDefinitions ?? []), ...added],
    }),
  });
  return { lifted, defaults, places };
}
