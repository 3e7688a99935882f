import type { Identifier, JSXIdentifier, Node } from '@babel/types';
import { childrenOf, isFunction } from './syntax-tree.js';

export interface Binding {
  /** Missing for an import, a parameter, and a variable that is assigned to later. */
  value?: Node;
  readonly importedFrom?: string;
}

interface Scope {
  readonly names: Map<string, Binding>;
  readonly outer?: Scope;
}

/** Finds what each identifier of a script refers to. */
export function resolveBindings(
  program: Node,
): (identifier: Identifier | JSXIdentifier) => Binding | undefined {
  const scopes = new Map<Node, Scope>();
  const assigned: Identifier[] = [];

  function declareAll(pattern: Node, scope: Scope): void {
    if (pattern.type === 'Identifier') scope.names.set(pattern.name, {});
    else if (pattern.type === 'AssignmentPattern') declareAll(pattern.left, scope);
    else for (const part of childrenOf(pattern)) declareAll(part, scope);
  }

  function visit(node: Node, outer: Scope): void {
    const opensScope = isFunction(node) || node.type === 'BlockStatement';
    const scope: Scope = opensScope ? { names: new Map(), outer } : outer;
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') scopes.set(node, scope);
    else if (node.type === 'ImportDeclaration') {
      for (const { local } of node.specifiers) {
        scope.names.set(local.name, { importedFrom: node.source.value });
      }
    } else if (node.type === 'VariableDeclarator') {
      if (node.id.type !== 'Identifier') declareAll(node.id, scope);
      else scope.names.set(node.id.name, { value: node.init ?? undefined });
    } else if (node.type === 'TSEnumDeclaration' || node.type === 'FunctionDeclaration') {
      if (node.id) outer.names.set(node.id.name, { value: node });
    } else if (node.type === 'AssignmentExpression' && node.left.type === 'Identifier') {
      assigned.push(node.left);
    }
    if ('params' in node && opensScope) for (const one of node.params) declareAll(one, scope);
    for (const child of childrenOf(node)) visit(child, scope);
  }

  function lookUp(identifier: Identifier | JSXIdentifier): Binding | undefined {
    let scope = scopes.get(identifier);
    while (scope && !scope.names.has(identifier.name)) scope = scope.outer;
    return scope?.names.get(identifier.name);
  }

  visit(program, { names: new Map() });
  for (const identifier of assigned) {
    const binding = lookUp(identifier);
    if (binding) binding.value = undefined;
  }
  return lookUp;
}
