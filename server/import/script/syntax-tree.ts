import { parse, parseExpression, type ParserOptions } from '@babel/parser';
import type { Node } from '@babel/types';
import { invalid } from '../../errors/mistake.js';

const MAX_SCRIPT_LENGTH = 8 * 2 ** 20;

interface BabelError extends SyntaxError {
  readonly loc: { line: number; column: number; index: number };
}

/** Parses JavaScript or TypeScript, with or without JSX, or a bare object literal. */
export function parseScript(text: string): Node {
  if (text.length > MAX_SCRIPT_LENGTH) {
    throw invalid(
      `The file is too large for a script: the limit is ${MAX_SCRIPT_LENGTH / 2 ** 20} MB.`,
    );
  }
  const common: ParserOptions = {
    sourceType: 'module',
    allowUndeclaredExports: true,
    allowReturnOutsideFunction: true,
    attachComment: false,
    strictMode: false,
  };
  // `<T>value` is a cast in TypeScript and a tag in JSX, so one grammar cannot read both.
  const attempts = [
    () => parse(text, { ...common, plugins: ['typescript', 'decorators-legacy', 'jsx'] }).program,
    () => parse(text, { ...common, plugins: ['typescript', 'decorators-legacy'] }).program,
    () => parseExpression(text, { ...common, plugins: ['typescript', 'jsx'] }),
  ];
  const failures: BabelError[] = [];
  for (const attempt of attempts) {
    try {
      return attempt();
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      failures.push(error as BabelError);
    }
  }
  const { loc, message } = failures.reduce((a, b) => (b.loc.index > a.loc.index ? b : a));
  const cause = message.replace(/\.? \(\d+:\d+\)$/, '');
  throw invalid(`Syntax error at line ${loc.line}, column ${loc.column + 1}: ${cause}.`);
}

const isNode = (value: unknown): value is Node =>
  typeof value === 'object' && value !== null && 'type' in value;

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const part of Object.values(node)) {
    if (isNode(part)) children.push(part);
    else if (Array.isArray(part)) for (const item of part) if (isNode(item)) children.push(item);
  }
  return children;
}

export const isFunction = (node: Node): boolean => /Function|Method$/.test(node.type);

/** The last name in `a`, `a.b.c` or `<a.b>`. */
export function lastName(node: Node): string {
  if (node.type === 'Identifier' || node.type === 'JSXIdentifier') return node.name;
  const isMember = node.type === 'MemberExpression' || node.type === 'JSXMemberExpression';
  return isMember ? lastName(node.property) : '';
}

/** Looks through casts, which say nothing about a value. */
export function unwrap(node: Node): Node {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'JSXExpressionContainer':
      return unwrap(node.expression);
    default:
      return node;
  }
}
