const KEEP_MILLISECONDS = 5 * 60_000;
const MAX_KEPT = 10_000;

/**
 * What each refresh token was exchanged for. Doorward takes a reused one for stolen, and a browser
 * goes on sending it while the response with the new cookie is slow, or after that was lost.
 */
export class Refreshes<Outcome> {
  readonly #kept = new Map<string, { outcome: Promise<Outcome>; until: number }>();

  find(refreshToken: string): Promise<Outcome> | undefined {
    // A Map iterates oldest first.
    for (const [token, { until }] of this.#kept) {
      if (until > Date.now() && this.#kept.size <= MAX_KEPT) break;
      this.#kept.delete(token);
    }
    return this.#kept.get(refreshToken)?.outcome;
  }

  /** A failure is forgotten, so that the next request tries again. */
  keep(refreshToken: string, outcome: Promise<Outcome>): Promise<Outcome> {
    this.#kept.set(refreshToken, { outcome, until: Date.now() + KEEP_MILLISECONDS });
    outcome.catch(() => this.#kept.delete(refreshToken));
    return outcome;
  }
}
