import { Mistake } from '../errors/mistake.js';

/** Runs `step` for one thing in a file, so that its mistakes name that thing and the field. */
export function about<T>(subject: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    throw new Mistake(
      error.problems.map(({ code, message, field }) => ({
        code,
        message: `${[subject.slice(0, 300), ...field.slice(0, 1)].join(', ')}: ${message}`,
        field: ['file'],
      })),
    );
  }
}
