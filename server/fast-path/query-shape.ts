import { Lexer, Source, TokenKind } from 'graphql';
import { LIMITS } from '../graphql/limits.js';

/** A query with its strings taken out, so that all which differ only in strings compile once. */
export interface QueryShape {
  /** Each string is replaced by its place in `strings`: `"0"`, `"1"`… */
  readonly text: string;
  readonly strings: readonly string[];
}

/** Throws if the query has a malformed token. */
export function shapeOf(query: string): QueryShape {
  const strings: string[] = [];
  if (!query.includes('"')) return { text: query, strings };
  const lexer = new Lexer(new Source(query));
  let text = '';
  let copied = 0;
  for (let count = 0; count <= LIMITS.tokens; count++) {
    const { kind, start, end, value } = lexer.advance();
    if (kind === TokenKind.EOF) return { text: text + query.slice(copied), strings };
    if (kind !== TokenKind.STRING && kind !== TokenKind.BLOCK_STRING) continue;
    text += `${query.slice(copied, start)}"${strings.push(value) - 1}"`;
    copied = end;
  }
  throw new RangeError('The query has too many tokens.');
}
