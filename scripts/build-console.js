// Generates the console's typed GraphQL operations, then exports it to admin/out.
// With --types-only, it stops after the first step.
import { codegen } from '@graphql-codegen/core';
import * as typedDocumentNode from '@graphql-codegen/typed-document-node';
import * as typescript from '@graphql-codegen/typescript';
import * as operations from '@graphql-codegen/typescript-operations';
import { parse, Source } from 'graphql';
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const admin = join(root, 'admin');
const read = (file) => parse(new Source(readFileSync(file, 'utf8'), file));

async function generateTypes() {
  const filename = join(admin, 'generated', 'graphql.ts');
  const documents = ['api', 'shell', 'parts', 'review', 'screens']
    .flatMap((folder) =>
      readdirSync(join(admin, folder), { recursive: true }).map((file) =>
        join(admin, folder, file),
      ),
    )
    .filter((file) => file.endsWith('.graphql'))
    .map((location) => ({ location, document: read(location) }));
  const source = await codegen({
    filename,
    schema: read(join(root, 'schema.graphql')),
    documents,
    pluginMap: { typescript, operations, typedDocumentNode },
    plugins: [{ typescript: {} }, { operations: {} }, { typedDocumentNode: {} }],
    config: {
      scalars: { JSON: 'unknown', DateTime: 'string' },
      avoidOptionals: { field: true },
      enumsAsTypes: true,
      skipTypename: true,
      useTypeImports: true,
    },
  });
  mkdirSync(join(admin, 'generated'), { recursive: true });
  writeFileSync(filename, source);
}

function exportPages() {
  const next = createRequire(import.meta.url).resolve('next/dist/bin/next');
  const { status, stdout, stderr } = spawnSync(process.execPath, [next, 'build'], {
    cwd: admin,
    encoding: 'utf8',
    env: { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' },
  });
  if (status !== 0) throw new Error(`The console did not build.\n${stdout}${stderr}`);
}

try {
  await generateTypes();
  if (!process.argv.includes('--types-only')) exportPages();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
