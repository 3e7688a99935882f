/** A store cannot be reached. The message is safe to show; the cause goes to the log. */
export class UnavailableError extends Error {}
