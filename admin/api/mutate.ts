import { notifications } from '@mantine/notifications';
import type { TypedDocumentNode } from 'urql';
import { apiClient } from './client';
import { describeFailure, wordingOf } from './failures';
import { refreshData } from './use-data';

export interface Problem {
  readonly code: string;
  readonly message: string;
  readonly field?: readonly string[] | null;
}

export interface Payload {
  readonly errors: readonly Problem[];
}

/** A payload, or only `errors` when the request itself failed. */
export type Outcome<Full extends Payload = Payload> = Payload & Partial<Full>;

/** Runs a document with one mutation and one `$input`. It never throws: look at `errors`. */
export async function mutate<Data extends Record<string, Payload>, Input extends object>(
  mutation: TypedDocumentNode<Data, { input: Input }>,
  input: NoInfer<Input>,
): Promise<Outcome<Data[keyof Data]>> {
  const { data, error } = await apiClient().mutation(mutation, { input }).toPromise();
  const signedOut = error?.response?.status === 401;
  if (!signedOut && !('dryRun' in input && input.dryRun)) refreshData();
  const payload = Object.values<Payload>(data ?? {})[0];
  const outcome: Payload = {
    ...payload,
    errors: payload
      ? payload.errors.map((problem) => ({ ...problem, message: wordingOf(problem) }))
      : [{ code: 'FAILED', message: error ? describeFailure(error) : '' }],
  };
  return outcome as Outcome<Data[keyof Data]>;
}

export function notifyDone(message: string): void {
  notifications.show({ message, color: 'teal', role: 'status' });
}

export function notifyFailed(message: string): void {
  notifications.show({ message, color: 'red', autoClose: 10_000 });
}

/** For a one-click action with no form: tells how it went, and whether it worked. */
export async function announce(outcome: Promise<Payload>, success?: string): Promise<boolean> {
  const { errors } = await outcome;
  if (errors.length > 0) notifyFailed(errors.map(({ message }) => message).join(' '));
  else if (success) notifyDone(success);
  return errors.length === 0;
}
