import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';

// Through Node's own loader, so that all of these share one copy of graphql.
const require = createRequire(import.meta.url);
const { buildSchema, graphql, isObjectType } = require('graphql');
const { createSchema } = require('../../dist/server/graphql/schema.js');
const { guardSchema, requirementOf } = require('../../dist/server/graphql/guard-schema.js');
const { exportsOf } = require('../../dist/server/modules.js');

const schema = createSchema(await exportsOf('server', '.feature.js'));
const types = Object.values<any>(schema.getTypeMap()).filter((type) => !type.name.startsWith('__'));

describe('the schema', () => {
  it('declares a permission for every field, and a real one at the root', () => {
    const fields = types
      .filter(isObjectType)
      .flatMap((type) =>
        Object.values<any>(type.getFields()).map((field) => [
          `${type.name}.${field.name}`,
          requirementOf(type, field),
        ]),
      );
    expect(fields.length).toBeGreaterThan(300);
    const isRoot = (name: string) => /^(Query|Mutation)\./.test(name);
    expect(
      fields.filter(([name, needs]) => !needs || (needs === 'parent' && isRoot(name))),
    ).toEqual([]);
  });

  it('refuses a field that declares none', async () => {
    const result = await graphql({
      schema: guardSchema(buildSchema('type Query { open: String }')),
      source: '{ open }',
      rootValue: { open: 'secret' },
      contextValue: {},
    });
    expect(result.data.open).toBeNull();
    expect(result.errors[0].message).toBe('Query.open declares no permission.');
  });

  it('describes every type, field, argument and enum value', () => {
    const parts = types.flatMap((type) => [
      ...(/^(Query|Mutation)$/.test(type.name) ? [] : [[type.name, type]]),
      ...[...Object.values<any>(type.getFields?.() ?? {}), ...(type.getValues?.() ?? [])].flatMap(
        (field) =>
          [field, ...(field.args ?? [])].map((part) => [`${type.name}.${field.name}`, part]),
      ),
    ]);
    expect(parts.filter(([, part]) => !part.description).map(([name]) => name)).toEqual([]);
  });
});
