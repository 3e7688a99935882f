/** Between what fields hold, which is text, and what the API takes. */

export const orNull = (text: string): string | null => (text.trim() === '' ? null : text);

export const linesOf = (text: string): string[] =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);

export const codesOf = (things: readonly { code: string }[]): string[] =>
  things.map(({ code }) => code);

/** A moment as the value of a `datetime-local` field. */
export function toLocalTime(moment: string | null | undefined): string {
  const date = new Date(moment ?? NaN);
  if (Number.isNaN(date.getTime())) return '';
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

export function fromLocalTime(text: string | undefined): string | null {
  const date = new Date(text ?? NaN);
  return Number.isNaN(date.getTime()) ? null : date.toISOString();
}
