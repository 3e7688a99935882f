import type { Json, JsonObject } from '../../decision/records.js';
import { invalid } from '../../errors/mistake.js';
import { type ApiCall, HTTP_METHODS } from '../api-call.js';
import { decodeText } from '../decode-text.js';
import { parseData } from '../parse-data.js';
import { isObject, textOf } from '../plain-data.js';
import { sizeBudget } from '../size-budget.js';
import { patternOf } from '../url-template.js';
import { someOf, type Warn, Warnings } from '../warnings.js';
import { basePathOf } from './base-path.js';
import { resolvePathItem } from './resolve-path-item.js';

export interface Operation extends ApiCall {
  readonly summary: string | null;
  readonly tags: readonly string[];
  /** False when the document lets anyone call it. */
  readonly secured: boolean;
}

export interface ApiDescription {
  readonly operations: readonly Operation[];
  /** False when some paths are described in other files. */
  readonly complete: boolean;
  readonly warnings: readonly string[];
}

export interface OpenApiOptions {
  readonly name?: string | null;
  readonly encoding?: string | null;
  /** In place of the document's own. Empty or `/` for none. */
  readonly basePath?: string | null;
}

const MAX_OPERATIONS = 100_000;
const ANY_METHOD = 'x-amazon-apigateway-any-method';

/** The operations of a Swagger 2.0 or OpenAPI 3 document. */
export function readOpenApi(bytes: Uint8Array, options: OpenApiOptions = {}): ApiDescription {
  const warnings = new Warnings();
  const warn = warnings.add;
  const document = checked(parseData(decodeText(bytes, options), { name: options.name, warn }));
  const operations: Operation[] = [];
  const spend = sizeBudget();
  let complete = true;
  for (const [path, written] of Object.entries(isObject(document.paths) ? document.paths : {})) {
    if (path.startsWith('x-')) continue;
    const { item, unresolved } = resolvePathItem(written, document);
    if (unresolved !== undefined) {
      complete = false;
      warn(`${path} refers to "${unresolved}", which is not in this file. It was left out.`);
    }
    if (/[?#]/.test(path.replace(/\{[^{}]*\}/g, ''))) {
      warn(`${path}: rules do not see queries or fragments, so that part was dropped.`);
    }
    if (/\{\w[^{}]*\?\}/.test(path)) {
      warn(`${path}: the rule needs the optional variable. Add another for requests without it.`);
    }
    if (
      patternOf(path)
        .replace(/\{\w[^{}]*\}/g, '')
        .includes(';')
    ) {
      warn(`${path} was left out: a request with a semicolon in its path is always refused.`);
      continue;
    }
    for (const [method, operation] of operationsOf(item, path, warn)) {
      const base = options.basePath ?? basePathOf([operation, item, document], warn);
      const security = operation.security ?? document.security;
      operations.push({
        method,
        pattern: patternOf(`${patternOf(base).replace(/\/$/, '')}/${path.replace(/^\/+/, '')}`),
        summary: textOf(operation.summary) ?? textOf(item.summary),
        tags: [operation.tags ?? []].flat().flatMap((tag) => textOf(tag) ?? []),
        secured: isSecured(security),
      });
      spend(base.length + JSON.stringify(operations.at(-1)).length);
    }
    if (operations.length > MAX_OPERATIONS) {
      throw invalid(`The file is too large: the limit is ${MAX_OPERATIONS} operations.`);
    }
  }
  const webhooks = isObject(document.webhooks) ? Object.keys(document.webhooks) : [];
  if (webhooks.length > 0) {
    warn(`Webhooks are requests that the API sends, so they get no rules: ${someOf(webhooks)}.`);
  }
  if (operations.length === 0) warn('The file holds no operations.');
  return { operations, complete, warnings: warnings.list() };
}

function checked(document: Json): JsonObject {
  const version = isObject(document) ? textOf(document.openapi ?? document.swagger) : null;
  if (!isObject(document) || version === null) {
    throw invalid('This is not an OpenAPI document: it has no "openapi" or "swagger" version.');
  }
  if (!/^[23](\.|$)/.test(version)) {
    throw invalid(`Version ${version} is not supported. Use Swagger 2.0 or OpenAPI 3.`);
  }
  if (document.paths != null && !isObject(document.paths)) {
    throw invalid('"paths" must map each path to its operations.');
  }
  const elsewhere = isObject(document.paths) ? textOf(document.paths.$ref) : null;
  if (elsewhere) {
    throw invalid(
      `The paths are in "${elsewhere}", which is not fetched. Bundle the document first.`,
    );
  }
  return document;
}

function operationsOf(item: JsonObject, path: string, warn: Warn): [string, JsonObject][] {
  return Object.entries(item).flatMap(([key, operation]): [string, JsonObject][] => {
    const method = key === ANY_METHOD ? 'ANY' : key.toUpperCase();
    if (method !== 'ANY' && !HTTP_METHODS.includes(method)) {
      if (isObject(operation) && !key.startsWith('x-')) {
        warn(`${path}: "${key}" is not a method that rules know. It was left out.`);
      }
      return [];
    }
    // What an operation in another file requires is not known, so it must not pass for public.
    const isElsewhere = isObject(operation) && '$ref' in operation;
    if (isElsewhere) return [[method, { security: true, ...operation }]];
    return [[method, isObject(operation) ? operation : {}]];
  });
}

/** An empty list requires nothing, and an empty entry makes the others optional. */
function isSecured(security: Json | undefined): boolean {
  if (!Array.isArray(security)) return security != null;
  const isOptional = security.some((one) => isObject(one) && Object.keys(one).length === 0);
  return security.length > 0 && !isOptional;
}
