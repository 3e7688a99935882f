/** Says what is wrong with a pattern and how to mend it. */
export class PatternError extends Error {
  override readonly name = 'PatternError';
}

export type Token =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: '*' | '?' | 'variable' | 'rest' }
  | { readonly kind: 'regex'; readonly source: string };

const COLON_VARIABLE = /^:[\p{L}\p{N}_$-]+(?=\/|$)/u;
const PLAIN_TEXT = /^[^/*?{}]+/;

function closingBrace(pattern: string, opening: number): number {
  let depth = 0;
  for (let index = opening; index < pattern.length; index++) {
    if (pattern[index] === '\\') index++;
    else if (pattern[index] === '{') depth++;
    else if (pattern[index] === '}' && --depth === 0) return index;
  }
  throw new PatternError('A "{" in the pattern is never closed. Write a variable as {id}.');
}

function variable(body: string): Token {
  const colon = body.indexOf(':');
  const name = (colon === -1 ? body : body.slice(0, colon)).trim();
  if (!/^\*?[^/{}*?;\\]+$/.test(name)) {
    throw new PatternError(`The variable {${body}} needs a plain name, as in {id} or {id:\\d+}.`);
  }
  if (name.startsWith('*')) {
    if (colon === -1) return { kind: 'rest' };
    throw new PatternError(`{${name}} takes the rest of the path and cannot have an expression.`);
  }
  if (colon === -1) return { kind: 'variable' };
  const source = body.slice(colon + 1).trim();
  if (source === '') {
    throw new PatternError(`Put a regular expression after the colon, or write {${name}}.`);
  }
  return { kind: 'regex', source };
}

/** The token at the start of `rest`, and how many characters it takes. */
function nextToken(rest: string, startsSegment: boolean): [Token, number] {
  const first = rest.charAt(0);
  if (first === '*' || first === '?') return [{ kind: first }, 1];
  if (first === '{') {
    const end = closingBrace(rest, 0);
    return [variable(rest.slice(1, end)), end + 1];
  }
  if (startsSegment && /^:[\p{L}_]/u.test(rest)) {
    const name = COLON_VARIABLE.exec(rest)?.[0];
    if (name !== undefined) return [{ kind: 'variable' }, name.length];
    throw new PatternError(
      'A variable like :id must be a whole segment. Write {id}.json or {id:\\d+}, ' +
        'and a second rule for an optional segment.',
    );
  }
  const text = PLAIN_TEXT.exec(rest)?.[0];
  if (text === undefined) throw new PatternError('The pattern has a "}" without a "{".');
  return [{ kind: 'text', text }, text.length];
}

/** The tokens of each segment. One trailing slash is dropped, as it is from paths. */
export function tokenize(pattern: string): Token[][] {
  if (!pattern.startsWith('/')) {
    throw new PatternError('A pattern starts with "/", as in /customers/{id}.');
  }
  const segments: Token[][] = [];
  for (let index = 1; index < pattern.length; index++) {
    const tokens: Token[] = [];
    while (index < pattern.length && pattern[index] !== '/') {
      const [token, length] = nextToken(pattern.slice(index), tokens.length === 0);
      tokens.push(token);
      index += length;
    }
    if (tokens.length === 0) {
      throw new PatternError('Remove the double slash: a path with "//" is always refused.');
    }
    segments.push(tokens);
  }
  return segments;
}
