import type { Json, JsonObject } from '../../decision/records.js';
import { invalid } from '../../errors/mistake.js';
import { bestOf, isObject } from '../plain-data.js';
import { someOf, type Warn } from '../warnings.js';
import type { FieldNames } from './field-names.js';
import { codeKeyOf } from './read-button.js';
import { childrenKeys, countRoutes, isRoutable, methodKeyOf } from './route-shape.js';

export type Found = { readonly routes: Json[] } | { readonly buttonsByPage: JsonObject };

interface Part {
  readonly place: string;
  readonly list: Json[];
  readonly routeCount: number;
}

const MAX_ENVELOPE_DEPTH = 6;

/** Takes the route table out of whatever envelope it came in. */
export function findRoutes(file: Json, names: FieldNames, warn: Warn): Found {
  const data = names.mapping.list ? follow(file, names.mapping.list) : file;
  if (Array.isArray(data)) return { routes: data };
  if (!isObject(data)) throw notARouteTable();
  if ('openapi' in data || 'swagger' in data) {
    throw invalid('This is an OpenAPI document. Import it as API rules.');
  }
  if ('version' in data && Array.isArray(data.applications)) {
    throw invalid('This is a policy document. Apply it as a policy.');
  }
  const parts = partsOf(data, [], names);
  const best = bestOf(parts.map((part) => ({ part, score: likelihood(part, names) })))?.part;
  if (!best) return withoutPaths(data, parts, names);
  // Such as `constantRoutes` beside `asyncRoutes`: two halves of one table.
  const isHalf = (part: Part): boolean => part.routeCount > 0 && /route[^.]*$/i.test(part.place);
  const isTaken = (part: Part): boolean => part === best || (isHalf(best) && isHalf(part));
  const left = parts.filter((part) => !isTaken(part) && part.list.length > 0);
  if (left.length > 0) {
    warn(
      `The routes were read from "${best.place}". Other lists were not imported: ` +
        `${someOf(left.map((part) => part.place))}. The mapping's "list" chooses another.`,
    );
  }
  return { routes: parts.filter(isTaken).flatMap((part) => part.list) };
}

/** Lists of APIs, links and pictures have paths too, and may well be longer than the menu. */
function likelihood({ place, list, routeCount }: Part, names: FieldNames): number {
  const isApi = (item: Json): boolean => isObject(item) && methodKeyOf(item, names) !== undefined;
  const isNamedSo = /(menu|route|nav)[^.]*$/i.test(place) && routeCount > 1;
  return routeCount * (isNamedSo ? 10 : 1) * (list.every(isApi) ? 0.001 : 1);
}

export const notARouteTable = (): Error =>
  invalid(
    'No route table was found in the file: a list of pages, each with a path, a component or ' +
      'children. If its fields have unusual names, give them in "mapping".',
  );

function follow(file: Json, path: string): Json {
  return path.split('.').reduce((value, key) => {
    const found =
      typeof value === 'object' && value !== null && Object.hasOwn(value, key)
        ? (value as JsonObject)[key]
        : undefined;
    if (found === undefined) throw invalid(`The file has nothing at "${path}".`);
    return found;
  }, file);
}

function partsOf(value: Json, path: readonly string[], names: FieldNames): Part[] {
  const part = (list: Json[]): Part[] => [
    { place: path.join('.') || 'the top level', list, routeCount: countRoutes(list, names) },
  ];
  if (Array.isArray(value)) return part(value);
  if (!isObject(value) || path.length > MAX_ENVELOPE_DEPTH) return [];
  if (isOneRoute(value, names)) return part([value]);
  const entries = Object.entries(value);
  const keyed = entries.flatMap(([key, route]): Json[] => {
    if (!isObject(route)) return [];
    if (key.startsWith('/')) return [{ path: key, ...route }];
    return entries.length > 1 && isOneRoute(route, names) ? [{ name: key, ...route }] : [];
  });
  if (keyed.length > 0 && keyed.length === entries.length) return part(keyed);
  return entries.flatMap(([key, inner]) => partsOf(inner, [...path, key], names));
}

/** An envelope may have a `path` or a `name` too, but then no more of what a route has. */
function isOneRoute(node: JsonObject, names: FieldNames): boolean {
  const isAnswer = ['success', 'msg', 'message', 'total', 'timestamp'].some((key) => key in node);
  if (isAnswer && names.text(node, 'component') === null) return false;
  const children = childrenKeys(node, names).filter((key) => names.rank(key, 'children') != null);
  const isNamed = names.text(node, 'name') !== null || names.keys(node, 'meta').length > 0;
  if (!isRoutable(node, names)) return isNamed && children.some((key) => /child/i.test(key));
  const wrapsRoutes = Object.values(node).some((value) => countRoutes([value], names) > 1);
  return children.length > 0 || names.text(node, 'component') !== null || (isNamed && !wrapsRoutes);
}

/** No list has a path in it: buttons by page, a tree of bare groups, or an empty table. */
function withoutPaths(data: JsonObject, parts: readonly Part[], names: FieldNames): Found {
  const [first] = parts;
  const isTree = (item: Json): boolean =>
    isObject(item) &&
    (childrenKeys(item, names).length > 0 ||
      (['parentId', 'buttons'] as const).some((family) => names.keys(item, family).length > 0));
  const tree = parts.find((part) => part.list.some(isTree));
  if (tree) return { routes: tree.list };
  if (parts.length === 1 && first?.list.length === 0) return { routes: [] };
  const buttonsByPage = listsIn(data, 0, names);
  if (!buttonsByPage) throw notARouteTable();
  return { buttonsByPage };
}

function listsIn(value: Json, depth: number, names: FieldNames): JsonObject | undefined {
  if (!isObject(value) || depth > MAX_ENVELOPE_DEPTH) return undefined;
  const values = Object.values(value);
  const isButton = (item: Json): boolean =>
    !isObject(item) || (codeKeyOf(item, names) ?? names.filledKey(item, 'name')) !== undefined;
  const isButtonList = (list: Json): boolean => Array.isArray(list) && list.every(isButton);
  if (values.length > 0 && values.every(isButtonList)) return value;
  return values.map((inner) => listsIn(inner, depth + 1, names)).find(Boolean);
}
