import { z } from 'zod';
import type { SignInPageStyle } from '../decision/records.js';
import { image, label, prose } from '../policy/fields.js';

/** Replaces the whole style. A null part is left out, so that it falls back. */
export const signInPageStyle = z
  .strictObject({
    title: label(255).nullish(),
    logo: image.nullish(),
    background: image.nullish(),
    color: z
      .string()
      .regex(/^#[\da-fA-F]{6}$/, 'Must be a colour such as #4f46e5.')
      .nullish(),
    footer: prose.nullish(),
  })
  .transform((style): SignInPageStyle =>
    Object.fromEntries(Object.entries(style).filter(([, part]) => part)),
  );
