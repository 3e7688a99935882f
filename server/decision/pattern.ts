import { RE2JS } from 're2js';
import { foldCase } from './letter-case.js';
import { PatternError, tokenize, type Token } from './pattern-tokens.js';
import { FORBIDDEN_CHARACTER, PERCENT_ESCAPE } from './request-path.js';

export { PatternError };

export const MAX_PATTERN_LENGTH = 500;
const MAX_EXPRESSION_SIZE = 2500;

/** A segment that is partly literal, or has a regular expression. */
export interface PartialSegment {
  readonly kind: 'partial';
  readonly source: string;
  readonly exact: RE2JS;
  readonly anyCase: RE2JS;
}

export type Segment =
  | { readonly kind: 'literal'; readonly text: string; readonly folded: string }
  | PartialSegment
  /** `*` or a variable. */
  | { readonly kind: 'one' }
  /** `**` or `{*rest}`. */
  | { readonly kind: 'many' };

export type Pattern = readonly Segment[];

function checkText(text: string): void {
  if (FORBIDDEN_CHARACTER.test(text)) {
    throw new PatternError(
      'Remove the semicolon, backslash or control character: a path with one is always refused.',
    );
  }
  const escape = PERCENT_ESCAPE.exec(text)?.[0];
  if (escape !== undefined) {
    throw new PatternError(
      `Write the character itself instead of ${escape}: paths are decoded before they are matched.`,
    );
  }
}

function compile(source: string, flags = 0): RE2JS {
  let expression: RE2JS;
  try {
    expression = RE2JS.compile(source, flags);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw new PatternError(
      `The regular expression is not valid RE2, which has no look-around or back-references (${cause}).`,
    );
  }
  if (expression.programSize() > MAX_EXPRESSION_SIZE) {
    throw new PatternError('The regular expression is too large. Use smaller repeat counts.');
  }
  return expression;
}

function expressionOf(token: Token, spell: (text: string) => string): string {
  if (token.kind === 'text') return RE2JS.quote(spell(token.text));
  if (token.kind === 'regex') return `(?:${token.source})`;
  return token.kind === '?' ? '.' : '.*';
}

function partial(tokens: readonly Token[]): PartialSegment {
  for (const token of tokens) {
    if (token.kind === 'rest') {
      throw new PatternError('{*rest} must be a whole segment, as in /files/{*rest}.');
    }
    // On its own first, so that "a)|(b" cannot break out of its group.
    if (token.kind === 'regex') compile(token.source);
  }
  const source = tokens.map((token) => expressionOf(token, String)).join('');
  const folded = tokens.map((token) => expressionOf(token, foldCase)).join('');
  const anyCase = compile(folded, RE2JS.CASE_INSENSITIVE);
  return { kind: 'partial', source, exact: compile(source), anyCase };
}

function segmentOf(tokens: readonly Token[]): Segment {
  for (const token of tokens) if (token.kind === 'text') checkText(token.text);
  if (tokens.every((token) => token.kind === '*')) {
    return { kind: tokens.length === 2 ? 'many' : 'one' };
  }
  const only = tokens.length === 1 ? tokens[0] : undefined;
  if (only?.kind === 'variable') return { kind: 'one' };
  if (only?.kind === 'rest') return { kind: 'many' };
  if (only?.kind !== 'text') return partial(tokens);
  if (only.text === '.' || only.text === '..') {
    throw new PatternError(`Remove the "${only.text}" segment: a path with one is always refused.`);
  }
  return { kind: 'literal', text: only.text, folded: foldCase(only.text) };
}

/** Reads an Ant-style pattern, or throws a `PatternError`. */
export function parsePattern(text: string): Pattern {
  if (text.length > MAX_PATTERN_LENGTH) {
    throw new PatternError(`A pattern has at most ${String(MAX_PATTERN_LENGTH)} characters.`);
  }
  if (text !== text.trim()) throw new PatternError('Remove the spaces around the pattern.');
  return tokenize(text).map(segmentOf);
}

function shapeOf(token: Token): string {
  if (token.kind === 'text') return token.text;
  if (token.kind === 'regex') return `{:${token.source}}`;
  if (token.kind === 'variable') return '{}';
  return token.kind === 'rest' ? '{*}' : token.kind;
}

/** Equal for patterns that differ only in how their variables are named or written. */
export function patternShape(text: string): string {
  return `/${tokenize(text)
    .map((tokens) => tokens.map(shapeOf).join(''))
    .join('/')}`;
}
