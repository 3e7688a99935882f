import {
  GraphQLError,
  Kind,
  parse,
  visit,
  type DocumentNode,
  type FieldNode,
  type OperationDefinitionNode,
  type SelectionSetNode,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import { LIMITS } from './limits.js';

/**
 * These run before validation, which takes quadratic time on some documents. So they cannot
 * rely on a document being valid.
 */

type Variables = Readonly<Record<string, unknown>>;

interface Measure {
  depth: number;
  aliases: number;
  cost: number;
}

const documents = new LRUCache<string, DocumentNode>({
  maxSize: 500_000,
  sizeCalculation: (_document, text) => text.length + 100,
});

const tooComplex = (message: string): GraphQLError =>
  new GraphQLError(message, { extensions: { code: 'QUERY_TOO_COMPLEX' } });

function parseWithinLimits(query: string): DocumentNode {
  let document: DocumentNode;
  try {
    document = parse(query, { maxTokens: LIMITS.tokens, noLocation: true });
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw tooComplex('The query is nested too deeply.');
    const { message, source, positions } = error;
    throw new GraphQLError(message, {
      source,
      positions,
      extensions: { code: 'GRAPHQL_PARSE_FAILED' },
    });
  }
  let selections = 0;
  const count = (): void => void selections++;
  visit(document, { Field: count, FragmentSpread: count });
  if (selections > LIMITS.fields)
    throw tooComplex(`A query may name at most ${LIMITS.fields} fields.`);
  return document;
}

/** Throws a `GraphQLError` for a query that does not parse or is over a limit. */
export function checkQueryLimits(query: string, variables: Variables): void {
  const document = documents.get(query) ?? parseWithinLimits(query);
  documents.set(query, document);
  for (const definition of document.definitions) {
    if (definition.kind !== Kind.OPERATION_DEFINITION) continue;
    const { depth, aliases, cost } = measureOperation(document, definition, variables);
    if (depth > LIMITS.depth)
      throw tooComplex(`A query may be at most ${LIMITS.depth} levels deep.`);
    if (aliases > LIMITS.aliases)
      throw tooComplex(`A query may have at most ${LIMITS.aliases} aliases.`);
    if (cost > LIMITS.cost) {
      throw tooComplex(
        `The query costs ${cost}; the limit is ${LIMITS.cost}. Ask for smaller pages.`,
      );
    }
  }
}

function measureOperation(
  document: DocumentNode,
  operation: OperationDefinitionNode,
  variables: Variables,
): Measure {
  const fragments = new Map<string, Measure>();

  const measureFragment = (name: string): Measure => {
    let measure = fragments.get(name);
    if (measure) return measure;
    // Stands in while the fragment is measured, so that a cycle ends; validation then refuses it.
    fragments.set(name, (measure = { depth: 0, aliases: 0, cost: 0 }));
    for (const definition of document.definitions) {
      if (definition.kind !== Kind.FRAGMENT_DEFINITION || definition.name.value !== name) continue;
      fragments.set(name, (measure = measureSet(definition.selectionSet)));
    }
    return measure;
  };

  const pageSizeOf = (field: FieldNode): number => {
    let size = field.arguments?.find((argument) => argument.name.value === 'first')?.value;
    if (size?.kind === Kind.VARIABLE) {
      const name = size.name.value;
      if (typeof variables[name] === 'number') return variables[name];
      size = operation.variableDefinitions?.find(
        (one) => one.variable.name.value === name,
      )?.defaultValue;
    }
    return size?.kind === Kind.INT ? Number(size.value) : 1;
  };

  const measureField = (field: FieldNode): Measure => {
    const inner = measureSet(field.selectionSet);
    return {
      depth: inner.depth + 1,
      aliases: inner.aliases + (field.alias ? 1 : 0),
      cost: inner.cost * Math.max(1, pageSizeOf(field)) + 1,
    };
  };

  const measureSet = (set: SelectionSetNode | undefined): Measure => {
    const total = { depth: 0, aliases: 0, cost: 0 };
    for (const selection of set?.selections ?? []) {
      const part =
        selection.kind === Kind.FIELD
          ? measureField(selection)
          : selection.kind === Kind.INLINE_FRAGMENT
            ? measureSet(selection.selectionSet)
            : measureFragment(selection.name.value);
      total.depth = Math.max(total.depth, part.depth);
      total.aliases += part.aliases;
      total.cost += part.cost;
    }
    return total;
  };

  return measureSet(operation.selectionSet);
}
