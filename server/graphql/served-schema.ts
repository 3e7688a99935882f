import type { GraphQLSchema } from 'graphql';
import type { Services } from '../services.js';
import { createSchema } from './schema.js';

/** The one schema that Apollo and the fast path both serve. */
export class ServedSchema {
  readonly schema: GraphQLSchema;

  constructor({ features }: Services) {
    this.schema = createSchema(features);
  }
}
