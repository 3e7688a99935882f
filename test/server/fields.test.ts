import { expect, it } from 'vitest';
import { code, parse } from '../../server/policy/fields.js';

it.each([1001, true])(
  'tells the writer of %s, which YAML does not read as text, to quote it',
  (value) => {
    expect(() => parse(code, value)).toThrow('Must be text. Put it in quotes.');
  },
);
