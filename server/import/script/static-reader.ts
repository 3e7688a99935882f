import type { CallExpression, Node, ObjectExpression } from '@babel/types';
import { invalid } from '../../errors/mistake.js';
import type { FieldNames } from '../routes/field-names.js';
import { resolveBindings } from './bindings.js';
import { readComponent, redirectIn } from './read-component.js';
import { readJsxRoutes } from './read-jsx-routes.js';
import { readRouteCall } from './read-route-call.js';
import { Assumed, type Fields, isScalar, settled, Unknown, type Value } from './static-value.js';
import { lastName, unwrap } from './syntax-tree.js';

const TRANSLATION = /^(\$?t|\$?tr|translate|transformI18n|i18n|i18nT|_|__|gettext)$/;
const IDENTITY = /^(freeze|markRaw|reactive|readonly|ref|shallowRef|define[A-Z]\w*)$/;
/** Constants that double each other would otherwise fill the memory. */
const MAX_BUILT = 12_000_000;
/** Beside its characters. */
export const VALUE_COST = 8;

/** Works out the values of literals and constants from the syntax tree. It runs nothing. */
export class StaticReader {
  readonly bindingOf: ReturnType<typeof resolveBindings>;
  private readonly values = new Map<Node, Value>();
  private built = 0;

  constructor(
    program: Node,
    private readonly names: FieldNames,
  ) {
    this.bindingOf = resolveBindings(program);
  }

  /** The same node gives the same object, so a route that is mentioned twice can be told. */
  read(wrapped: Node): Value {
    const node = unwrap(wrapped);
    if (!this.values.has(node)) {
      // What a constant that refers to itself finds.
      this.values.set(node, new Unknown(node));
      this.values.set(node, this.compute(node));
    }
    return this.values.get(node);
  }

  setField(fields: Fields, key: string, node: Node): void {
    // Angular's name for child routes in another file.
    if (key === 'loadChildren') fields.set('children', new Unknown(node));
    const isComponent = this.names.rank(key, 'component') !== undefined;
    const redirect = isComponent ? redirectIn(node, this) : undefined;
    if (redirect !== undefined) fields.set('redirect', redirect);
    else fields.set(key, isComponent ? readComponent(node, this) : this.read(node));
  }

  private compute(node: Node): Value {
    switch (node.type) {
      case 'StringLiteral':
      case 'BooleanLiteral':
      case 'BigIntLiteral':
        return node.value;
      case 'NumericLiteral':
        return Math.abs(node.value) > Number.MAX_SAFE_INTEGER
          ? String(node.extra?.raw)
          : node.value;
      case 'NullLiteral':
        return null;
      case 'TemplateLiteral':
        return this.join(
          node,
          node.quasis.flatMap(({ value }, i) => {
            const expression = node.expressions[i];
            return expression ? [value.cooked, this.read(expression)] : [value.cooked];
          }),
        );
      case 'BinaryExpression': {
        if (node.operator !== '+') return new Unknown(node);
        const [left, right] = [this.read(node.left), this.read(node.right)];
        const isSum = typeof left === 'number' && typeof right === 'number';
        return isSum ? left + right : this.join(node, [left, right]);
      }
      case 'UnaryExpression': {
        const value = this.read(node.argument);
        if (node.operator === '-' && typeof value === 'number') return -value;
        return node.operator === '!' && typeof value !== 'object' ? !value : new Unknown(node);
      }
      case 'Identifier': {
        if (node.name === 'undefined') return undefined;
        const binding = this.bindingOf(node);
        return binding?.value ? this.read(binding.value) : new Unknown(node, binding?.importedFrom);
      }
      case 'MemberExpression': {
        const owner = this.read(node.object);
        const key = node.computed ? this.read(node.property) : lastName(node.property);
        if (owner instanceof Map && isScalar(key) && owner.has(`${key}`))
          return owner.get(`${key}`);
        return Array.isArray(owner) && typeof key === 'number' ? owner[key] : new Unknown(node);
      }
      case 'TSEnumDeclaration':
        return new Map(
          node.members.map((member) => [
            lastName(member.id),
            member.initializer ? this.read(member.initializer) : new Unknown(member),
          ]),
        );
      case 'ArrayExpression':
        return this.list(node.elements);
      case 'ObjectExpression':
        return this.object(node);
      case 'CallExpression':
        return this.call(node);
      case 'ArrowFunctionExpression': {
        const isLoader = node.body.type === 'CallExpression' && node.body.callee.type === 'Import';
        return isLoader ? readComponent(node, this) : new Unknown(node);
      }
      case 'JSXElement':
      case 'JSXFragment':
        return readJsxRoutes(node, this);
      default:
        return new Unknown(node);
    }
  }

  list(elements: readonly (Node | null)[]): Value[] {
    return elements.flatMap((element) => {
      if (!element) return [];
      const isSpread = element.type === 'SpreadElement';
      const node = isSpread ? element.argument : element;
      const value = this.underCondition(node) ?? (isSpread ? this.read(node) : [this.read(node)]);
      this.spend(Array.isArray(value) ? value.length * VALUE_COST : 1);
      return value;
    });
  }

  /** The routes on every side of `a && …` or `a ? … : …`: who gets which is for grants to say. */
  underCondition(wrapped: Node): Value[] | undefined {
    const node = unwrap(wrapped);
    const isGuard = node.type === 'LogicalExpression' && node.operator === '&&';
    if (!isGuard && node.type !== 'ConditionalExpression') return undefined;
    const sides =
      node.type === 'LogicalExpression' ? [node.right] : [node.consequent, node.alternate];
    const values = sides.flatMap((side) => this.underCondition(side) ?? this.read(side));
    if (!values.some((value) => settled(value) instanceof Map)) return undefined;
    return values.flatMap((value): Value[] => {
      if (!value) return [];
      return [value instanceof Map ? new Assumed(node, value) : value];
    });
  }

  private object(node: ObjectExpression): Fields {
    const fields: Fields = new Map();
    for (const property of node.properties) {
      if (property.type === 'SpreadElement') {
        const spread = this.read(property.argument);
        if (!(spread instanceof Map)) fields.set(property, new Unknown(property));
        else spread.forEach((value, key) => fields.set(key, value));
        this.spend(fields.size * VALUE_COST);
        continue;
      }
      const isNamed = property.key.type === 'Identifier' && !property.computed;
      const key = isNamed ? lastName(property.key) : this.read(property.key);
      if (!isScalar(key) || key === '__proto__') fields.set(property, new Unknown(property));
      else this.setField(fields, `${key}`, 'value' in property ? property.value : property);
    }
    return fields;
  }

  private call(node: CallExpression): Value {
    const configured = readRouteCall(node, this);
    if (configured) return configured;
    const name = lastName(node.callee);
    if (name === 'concat' && node.callee.type === 'MemberExpression') {
      const parts = this.list([node.callee.object, ...node.arguments]);
      if (isScalar(parts[0])) return this.join(node, parts);
      this.spend(
        parts.reduce<number>(
          (sum, one) => sum + (Array.isArray(one) ? one.length * VALUE_COST : 1),
          0,
        ),
      );
      return parts.flat();
    }
    const first = node.arguments[0] && this.read(node.arguments[0]);
    if (IDENTITY.test(name) || (TRANSLATION.test(name) && typeof first === 'string')) return first;
    const inner = settled(first);
    const isWrapper = node.arguments.length === 1 && (inner instanceof Map || Array.isArray(inner));
    return isWrapper ? new Assumed(node, first) : new Unknown(node);
  }

  private join(node: Node, parts: readonly Value[]): Value {
    if (!parts.every(isScalar)) return new Unknown(node);
    this.spend(parts.reduce<number>((sum, part) => sum + `${part}`.length, 0));
    return parts.join('');
  }

  spend(size: number): void {
    this.built += size;
    if (this.built > MAX_BUILT) throw invalid("The script's constants expand to too much data.");
  }
}
