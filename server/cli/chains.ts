export const CHAINS = 'chains { steps { kind key } signIn endsAt }';

export interface Chain {
  readonly steps: readonly { readonly kind: string; readonly key: string | null }[];
  readonly signIn: string;
  readonly endsAt: string | null;
}

/** Such as `user ann → role seller → permission view (until 2027-01-31T09:00:00.000Z)`. */
export function chainText({ steps, signIn, endsAt }: Chain): string {
  const conditions = [signIn === 'MFA' && 'with a second factor', endsAt && `until ${endsAt}`]
    .filter(Boolean)
    .join(', ');
  const links = steps.map(({ kind, key }) => `${kind.toLowerCase()} ${key ?? '(hidden)'}`);
  return links.join(' → ') + (conditions && ` (${conditions})`);
}
