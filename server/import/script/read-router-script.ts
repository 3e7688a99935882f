import type { Node } from '@babel/types';
import type { Json, JsonObject } from '../../decision/records.js';
import { invalid } from '../../errors/mistake.js';
import { MAX_NESTING, tooDeep } from '../data-limits.js';
import { parsePlainJson } from '../parse-json.js';
import type { FieldNames } from '../routes/field-names.js';
import type { Warn } from '../warnings.js';
import { findScriptRoutes } from './find-script-routes.js';
import { StaticReader, VALUE_COST } from './static-reader.js';
import { Assumed, Unknown, type Value } from './static-value.js';
import { parseScript } from './syntax-tree.js';

export interface ScriptData {
  readonly data: Json;
  /** False when some routes could not be read. */
  readonly complete: boolean;
}

const STATEMENT = /^(import[ {*'"]|export[ {]|(const|let|var) +[\w${[]|module\.exports\b)/m;

export function isScript(text: string, name?: string | null): boolean {
  if (/\.([cm]?[jt]sx?|json5)$/i.test(name ?? '')) return true;
  if (/\.ya?ml$/i.test(name ?? '')) return false;
  if (STATEMENT.test(text)) return true;
  const isLiteral =
    /^\s*[[{/]/.test(text) && /[{,]\s*\w+ ?:/.test(text.replace(/"[^"\n]*"/g, '""'));
  return isLiteral && !/\.jsonc?$/i.test(name ?? '') && parsePlainJson(text) === undefined;
}

/** The routes in a router file, as the plain data that a JSON file would hold. */
export function readRouterScript(text: string, names: FieldNames, warn: Warn): ScriptData {
  if (text.trim() === '') throw invalid('The file is empty.');
  try {
    const program = parseScript(text);
    const reader = new StaticReader(program, names);
    const routes = findScriptRoutes(program, reader, names);
    const exported = routes.length > 0 ? routes : reader.read(mainValueOf(program));
    return toData(exported, text, reader, names, warn);
  } catch (error) {
    throw error instanceof RangeError ? invalid('The script is nested too deeply.') : error;
  }
}

/** What a file without routes is about. It may still be buttons by page. */
function mainValueOf(program: Node): Node {
  if (program.type !== 'Program') return program;
  const values = program.body.flatMap((outer): Node[] => {
    if (outer.type === 'ExportDefaultDeclaration') return [outer.declaration];
    const node = outer.type === 'ExportNamedDeclaration' ? outer.declaration : outer;
    if (node?.type === 'VariableDeclaration')
      return node.declarations.flatMap((one) => one.init ?? []);
    if (node?.type !== 'ExpressionStatement') return [];
    return [
      node.expression.type === 'AssignmentExpression' ? node.expression.right : node.expression,
    ];
  });
  return values.at(-1) ?? program;
}

function toData(
  root: Value,
  text: string,
  reader: StaticReader,
  names: FieldNames,
  warn: Warn,
): ScriptData {
  let complete = true;
  const quote = ({ loc, start, end }: Node): string => {
    const source = text.slice(start ?? 0, Math.min(end ?? 0, (start ?? 0) + 200));
    const short = source.replace(/\s+/g, ' ').replace(/(?<=^.{60}).+/, '…');
    return `At line ${loc?.start.line}, \`${short}\``;
  };

  /** `key` is the field that the value is in; null among routes. */
  function convert(value: Value, key: string | null, depth: number): Json | undefined {
    reader.spend(VALUE_COST + (typeof value === 'string' ? value.length : 0));
    if (depth > MAX_NESTING) throw tooDeep(`"${key}"`);
    if (value instanceof Unknown) {
      complete &&= key !== null;
      const cause = value.importedFrom
        ? `comes from another file, "${value.importedFrom}"`
        : 'cannot be read without running the file';
      const effect = key === null ? 'Its routes were' : `In "${key}", it was`;
      warn(`${quote(value.node)} ${cause}. ${effect} left out.`);
      return undefined;
    }
    if (value instanceof Assumed) {
      const inner = convert(value.value, key, depth);
      const reading = typeof inner === 'string' ? `"${inner}"` : 'what it wraps';
      warn(`${quote(value.node)} was not run, but read as ${reading}.`);
      return inner;
    }
    if (Array.isArray(value)) {
      return value.map((one) => convert(one, key, depth + 1)).filter((one) => one !== undefined);
    }
    if (!(value instanceof Map)) return value;
    const object: JsonObject = {};
    for (const [name, field] of value) {
      const own = typeof name === 'string' ? name : (key ?? 'a route');
      const isChildren = name === own && names.rank(own, 'children') !== undefined;
      // Without its path, a route may not be recognised as the page that it is.
      const mayHidePath = name !== own || names.rank(own, 'path') === 0;
      if (key === null && mayHidePath && field instanceof Unknown) complete = false;
      const converted = convert(field, isChildren ? null : own, depth + 1);
      if (converted !== undefined && own !== '__proto__') object[own] = converted;
    }
    return object;
  }

  const data = convert(root, null, 0) ?? null;
  return { data, complete };
}
