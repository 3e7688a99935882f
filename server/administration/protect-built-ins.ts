import { isDeepStrictEqual } from 'node:util';
import { KINDS, type Kind } from '../decision/records.js';
import { invalid } from '../errors/mistake.js';
import { KIND_LABELS, nameOf } from '../policy/names.js';
import type { Write } from '../writes/write.js';
import { isBuiltIn } from './built-ins.js';

/** What an administrator may still change on a built-in record. */
export const ADJUSTABLE_FIELDS: Partial<Record<Kind, readonly string[]>> = {
  application: ['tokenLifetime', 'idleTimeout', 'singleSession', 'requireMfa', 'signInPage'],
  role: ['requireMfa'],
};

/** An edit to these could lock every administrator out, or let everyone in. */
export function protectBuiltIns(write: Write): void {
  if (write.actor.type === 'SYSTEM') return;
  const protect = <K extends Kind>(kind: K): void => {
    const adjustable = ADJUSTABLE_FIELDS[kind] ?? [];
    const fixedPart = (record: object | undefined): unknown[] =>
      Object.entries(record ?? {}).filter(
        ([field]) => ![...adjustable, 'version', 'updatedAt'].includes(field),
      );
    for (const { before, after } of write.records[kind]) {
      const record = [before, after].find((one) => one && isBuiltIn(write.before, kind, one));
      if (!record || isDeepStrictEqual(fixedPart(before), fixedPart(after))) continue;
      const name = `${KIND_LABELS[kind]} ${nameOf(write.before, kind, record)}`;
      const exception = adjustable.length > 0 ? `, apart from ${adjustable.join(', ')}` : '';
      throw invalid(`The ${name} is part of Doorward itself and cannot be changed${exception}.`);
    }
  };
  KINDS.forEach(protect);
}
