const NON_ASCII = /[\u0080-\uffff]/;

function foldCharacter(character: string): string {
  const upper = character.toUpperCase();
  const [folded] = (upper.length === character.length ? upper : character).toLowerCase();
  return folded ?? character;
}

/**
 * One spelling for all that some router takes as the same letters. Lower case alone is not
 * enough: Java reads `ı` and `İ` as `i`, and `ſ` as `s`.
 */
export function foldCase(text: string): string {
  return NON_ASCII.test(text) ? Array.from(text, foldCharacter).join('') : text.toLowerCase();
}
