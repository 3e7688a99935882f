export interface SignInOptions {
  /** Where to come back to. */
  returnTo?: string;
  /** Ask for a second factor, without signing out. */
  stepUp?: boolean;
}

export function loginAddress(authUrl: string, { returnTo, stepUp }: SignInOptions = {}): string {
  const query = new URLSearchParams();
  if (returnTo) query.set('returnTo', returnTo);
  if (stepUp) query.set('stepUp', 'true');
  return `${authUrl}/login${query.size > 0 ? `?${query}` : ''}`;
}
