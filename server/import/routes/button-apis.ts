import type { Json, JsonObject } from '../../decision/records.js';
import { type ApiCall, HTTP_METHODS } from '../api-call.js';
import { isObject, textOf } from '../plain-data.js';
import { patternOf } from '../url-template.js';
import type { Warn } from '../warnings.js';
import type { FieldNames } from './field-names.js';
import { methodKeyOf } from './route-shape.js';

/** As django-vue-admin numbers them. */
const NUMBERED_METHODS = ['GET', 'POST', 'PUT', 'DELETE'];

interface ButtonApis {
  readonly apis: ApiCall[] | undefined;
  /** The fields that were read in full. */
  readonly keys: string[];
}

/** The APIs that a button calls: a list of them, or one that is spelled out on the button. */
export function readApiCalls(button: JsonObject, names: FieldNames, warn: Warn): ButtonApis {
  const listKey = names.keys(button, 'apis').find((key) => button[key] instanceof Object);
  const list = button[listKey ?? ''];
  const pathKey = names.filledKey(button, 'apiPath');
  const hasOwnCall = pathKey !== undefined && textOf(button[pathKey])?.includes('/');
  if (list == null && !hasOwnCall) return { apis: undefined, keys: [] };

  const entries = list == null ? [button] : [list].flat();
  const calls = entries.map((entry) => {
    const found = callsOf(entry, names);
    if (found.length === 0) {
      const shown = JSON.stringify(entry === button ? button[pathKey ?? ''] : entry).slice(0, 120);
      warn(`calls ${shown}, which lacks a known method or a path. No API rule was linked for it.`);
    }
    return found;
  });
  const apis = calls.flat();
  if (calls.some((found) => found.length === 0)) {
    return { apis: apis.length > 0 ? apis : undefined, keys: [] };
  }
  const keys = list == null ? [pathKey, methodKeyOf(button, names)] : [listKey];
  return { apis, keys: keys.filter((key) => key !== undefined) };
}

function callsOf(entry: Json, names: FieldNames): ApiCall[] {
  const url = isObject(entry) ? names.text(entry, 'apiPath') : textOf(entry);
  if (url === null) return [];
  const [, written, rest] = /^([a-z,|*]+)(?:\s+|:(?=\/[^/]))(\S.*)$/i.exec(url) ?? [];
  const method = written ?? (isObject(entry) ? methodOf(entry, names) : '');
  const methods = (method.toUpperCase().match(/[A-Z]+|\*/g) ?? []).map((one) =>
    one === '*' || one === 'ALL' ? 'ANY' : one,
  );
  if (!methods.every((one) => one === 'ANY' || HTTP_METHODS.includes(one))) return [];
  // In `GET /a?c`, as Doorward writes a rule, the question mark is a wildcard.
  const pattern = rest?.startsWith('/') && !rest.includes('=') ? rest : patternOf(rest ?? url);
  return methods.map((one) => ({ method: one, pattern }));
}

function methodOf(entry: JsonObject, names: FieldNames): string {
  const method = String(entry[methodKeyOf(entry, names) ?? ''] ?? '');
  const isNumbered = /^\d$/.test(method) && 'api' in entry;
  return isNumbered ? (NUMBERED_METHODS[Number(method)] ?? '') : method;
}
