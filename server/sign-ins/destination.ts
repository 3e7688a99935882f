import { z } from 'zod';

export const SIGN_IN_PATH = '/oauth/sign-in';

/** Printable ASCII, and nothing that would climb out of Doorward's path prefix. */
export const localPath = z
  .string()
  .regex(/^\/(?!\/)[\x21-\x7e]*$/)
  .refine((path) => !/\\|\/(\.|%2e){2}(\/|$)/i.test(path.split(/[?#]/)[0] ?? ''));

const destinationSchema = z.object({
  /** A path under Doorward's own address. */
  returnTo: localPath,
  /** The code of the application to be entered. */
  application: z.string().optional(),
  stepUp: z.boolean().optional(),
  /** Ask for the password even if the browser is signed in. */
  again: z.boolean().optional(),
  account: z.string().optional(),
});

/**
 * Where a sign-in leads. It travels in the address and the form, so a page left open never expires.
 * It needs no signature: it grants nothing, and whatever `returnTo` names checks for itself.
 */
export type Destination = z.output<typeof destinationSchema>;

export const MY_ACCOUNT: Destination = { returnTo: '/account' };

export const encodeDestination = (destination: Destination): string =>
  Buffer.from(JSON.stringify(destination)).toString('base64url');

export function decodeDestination(text: string): Destination {
  try {
    return destinationSchema.parse(JSON.parse(Buffer.from(text, 'base64url').toString()));
  } catch {
    return MY_ACCOUNT;
  }
}

export const signInPath = (destination: Destination): string =>
  `${SIGN_IN_PATH}?to=${encodeDestination(destination)}`;
