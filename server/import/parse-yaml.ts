import { Composer, isAlias, isMap, isScalar, Lexer, Parser } from 'yaml';
import type { CST, ParsedNode, Scalar, YAMLMap } from 'yaml';
import type { Json, JsonObject } from '../decision/records.js';
import { invalid } from '../errors/mistake.js';
import { type DataOptions, exactNumber, keyCheck, MAX_NESTING, tooDeep } from './data-limits.js';
import { placeOf } from './text-position.js';

/** The YAML parser takes about a hundred times a file's size in memory. */
export const MAX_YAML_LENGTH = 12 * 2 ** 20;
/** How much aliases may add to a file, in characters or thereabouts. */
const MAX_EXPANSION = 8 * 2 ** 20;
const VALUE_WEIGHT = 8;

export function parseYaml(text: string, options: DataOptions): Json {
  if (text.length > MAX_YAML_LENGTH) {
    throw invalid(
      `The file is too large for YAML: the limit is ${MAX_YAML_LENGTH / 2 ** 20} MB. Send it as JSON.`,
    );
  }
  // The library's own check for repeated keys and its alias look-up take quadratic time.
  const composer = new Composer({ uniqueKeys: false, schema: 'core', resolveKnownTags: false });
  let root: ParsedNode | undefined;
  for (const { errors, contents } of composer.compose(tokensOf(text), true, text.length)) {
    const [error] = errors;
    if (error) {
      throw invalid(`YAML syntax error at ${placeOf(text, error.pos[0])}: ${error.message}.`);
    }
    if (!contents || (isScalar(contents) && contents.value === null)) continue;
    if (root) {
      const place = placeOf(text, contents.range[0]);
      throw invalid(`A second YAML document starts at ${place}. A file holds one.`);
    }
    root = contents;
  }
  if (!root) throw invalid('The file is empty.');
  return toData(root, text, options);
}

function* tokensOf(text: string): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    if (parser.stack.length > MAX_NESTING + 2) throw tooDeep(placeOf(text, parser.offset));
  }
  yield* parser.end();
}

function scalarValue({ value, source }: Scalar.Parsed): Json {
  if (typeof value !== 'number') return value as Json;
  // An unquoted phone number or code would lose its plus sign or its leading zeros.
  return /^(\+\d{6,}|0\d+)$/.test(source) ? source : exactNumber(value, source);
}

function toData(root: ParsedNode, text: string, options: DataOptions): Json {
  const checkKey = keyCheck(text, options);
  const anchors = new Map<string, ParsedNode>();
  const targets = new Map<ParsedNode, ParsedNode | undefined>();
  const place = (node: ParsedNode): string => placeOf(text, node.range[0]);
  let expansion = 0;

  function convert(node: ParsedNode | null, depth: number, alias?: ParsedNode): Json {
    if (!node) return null;
    if (depth > MAX_NESTING) throw tooDeep(place(alias ?? node));
    if (alias) {
      expansion += VALUE_WEIGHT + (isScalar(node) ? node.source.length : 0);
      if (expansion > MAX_EXPANSION) {
        throw invalid(`The YAML aliases expand to too much data at ${place(alias)}.`);
      }
    }
    if (isAlias(node)) {
      if (!alias) targets.set(node, anchors.get(node.source));
      const target = targets.get(node);
      if (!target) throw invalid(`The alias *${node.source} at ${place(node)} has no anchor.`);
      return convert(target, depth, alias ?? node);
    }
    if (node.anchor && !alias) anchors.set(node.anchor, node);
    if (isScalar(node)) return scalarValue(node);
    if (isMap(node)) return convertMap(node, depth, alias);
    return node.items.map((item) => convert(item, depth + 1, alias));
  }

  function convertMap(map: YAMLMap.Parsed, depth: number, alias?: ParsedNode): JsonObject {
    const own: JsonObject = {};
    let merged: Json[] = [];
    for (const pair of map.items) {
      const key = convert(pair.key, depth + 1, alias);
      const value = convert(pair.value, depth + 1, alias);
      if (typeof key === 'object' && key !== null) {
        throw invalid(`The key at ${place(pair.key)} is not text. Put it in quotes.`);
      }
      const isQuoted = isScalar(pair.key) && pair.key.type !== 'PLAIN';
      if (key === '<<' && !isQuoted && typeof value === 'object') {
        merged = merged.concat(value);
        continue;
      }
      if (!alias) checkKey(own, String(key), (pair.key ?? map).range[0]);
      own[String(key)] = value;
    }
    if (merged.length === 0) return own;
    const base = merged.reduceRight<JsonObject>((all, one) => Object.assign(all, one), {});
    return { ...base, ...own };
  }

  return convert(root, 0);
}
