// Builds sdk/dist as ESM and as CommonJS, each with its own declarations. Types are `tsc`'s job.
import { build } from 'esbuild';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const source = join(import.meta.dirname, '../sdk/src');
const dist = join(source, '../dist');
const files = readdirSync(source, { recursive: true }).filter((file) => file.endsWith('.ts'));
const formats = { esm: 'module', cjs: 'commonjs' };

function declarationOf(file) {
  const text = readFileSync(join(source, file), 'utf8');
  const { outputText, diagnostics } = ts.transpileDeclaration(text, { fileName: file });
  if (diagnostics.length > 0) {
    throw new Error(`${file}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, ' ')}`);
  }
  return [file.replace(/\.ts$/, '.d.ts'), outputText];
}

const declarations = files.map(declarationOf);
rmSync(dist, { recursive: true, force: true });
for (const [format, type] of Object.entries(formats)) {
  const outdir = join(dist, format);
  await build({
    entryPoints: files.map((file) => join(source, file)),
    outdir,
    outbase: source,
    format,
    platform: 'node',
    target: 'es2022',
    logLevel: 'warning',
  });
  for (const [file, text] of declarations) writeFileSync(join(outdir, file), text);
  writeFileSync(join(outdir, 'package.json'), JSON.stringify({ type, sideEffects: false }));
}
