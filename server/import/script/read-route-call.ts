import type { CallExpression } from '@babel/types';
import type { StaticReader } from './static-reader.js';
import type { Fields } from './static-value.js';

/** The leading arguments of each function. Options and children may follow them. */
const PARAMETERS = new Map([
  ['route', ['path', 'component']],
  ['index', ['component']],
  ['layout', ['component']],
  ['prefix', ['path']],
]);

/** A route as React Router's `routes.ts` declares it, such as `route('about', './about.tsx')`. */
export function readRouteCall(node: CallExpression, reader: StaticReader): Fields | undefined {
  const { callee } = node;
  if (callee.type !== 'Identifier') return undefined;
  const parameters = PARAMETERS.get(callee.name);
  if (!parameters || reader.bindingOf(callee)?.importedFrom !== '@react-router/dev/routes') {
    return undefined;
  }
  const fields: Fields = new Map(callee.name === 'index' ? [['index', true]] : []);
  for (const [place, argument] of node.arguments.entries()) {
    const [parameter, value] = [parameters[place], reader.read(argument)];
    if (parameter) fields.set(parameter, value);
    else if (value instanceof Map) value.forEach((option, key) => fields.set(key, option));
    else fields.set('children', value);
  }
  return fields;
}
