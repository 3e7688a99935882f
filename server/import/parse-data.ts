import type { Json } from '../decision/records.js';
import { invalid } from '../errors/mistake.js';
import type { DataOptions } from './data-limits.js';
import { parseJson, parsePlainJson } from './parse-json.js';
import { parseYaml } from './parse-yaml.js';

export interface ParseOptions extends DataOptions {
  /** The file's name, as a hint at its format. */
  readonly name?: string | null;
}

/**
 * JSON, JSON with comments, or YAML as plain data. A whole number too long for a double comes back
 * as a string of its digits.
 */
export function parseData(text: string, options: ParseOptions = {}): Json {
  const start = text.trimStart().slice(0, 2000);
  if (start === '') throw invalid('The file is empty.');
  const name = options.name ?? '';
  if (!/^([[{]|\/[/*])/.test(start)) {
    const isBrokenJson = /\.jsonc?$/i.test(name) && !/^(#|---|- |\w+:)/.test(start);
    return isBrokenJson ? parseJson(text, options) : parseYaml(text, options);
  }
  const plain = parsePlainJson(text);
  if (plain !== undefined) return plain;
  const isFlowYaml = /\.ya?ml$/i.test(name) || /^[[\s]*\{\s*[a-z_']/i.test(start);
  const isYaml = isFlowYaml && !start.startsWith('/') && !/\.jsonc?$/i.test(name);
  return isYaml ? parseYaml(text, options) : parseJson(text, options);
}
