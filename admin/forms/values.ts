/** Between what fields hold, which is text, and what the API takes. */

export const orNull = (text: string): string | null => (text.trim() === '' ? null : text);

export const linesOf = (text: string): string[] =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);

export const codesOf = (things: readonly { code: string }[]): string[] =>
  things.map(({ code }) => code);

/** The moment in a `datetime-local` field, if it holds one. */
export function fromLocalTime(text: string | undefined): string | null {
  const date = new Date(text ?? NaN);
  return Number.isNaN(date.getTime()) ? null : date.toISOString();
}
