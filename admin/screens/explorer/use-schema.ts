import {
  buildClientSchema,
  getIntrospectionQuery,
  parse,
  type GraphQLSchema,
  type IntrospectionQuery,
} from 'graphql';
import { useMemo } from 'react';
import type { TypedDocumentNode } from 'urql';
import { useData, type Loaded } from '@/api/use-data';

const INTROSPECTION: TypedDocumentNode<IntrospectionQuery, Record<string, never>> = parse(
  getIntrospectionQuery(),
);

export function useSchema(): Loaded<GraphQLSchema> {
  const query = useData(INTROSPECTION, {});
  const data = useMemo(() => query.data && buildClientSchema(query.data), [query.data]);
  return { ...query, data };
}
