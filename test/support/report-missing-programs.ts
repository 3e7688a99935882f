import { findProgram, PROGRAMS, type Program } from './programs.js';

/** Says after the run which tests were skipped, and why. In CI a missing program is a failure. */
export default function reportMissingPrograms() {
  const missing = (Object.keys(PROGRAMS) as Program[]).filter((program) => !findProgram(program));
  if (missing.length === 0) return undefined;
  const packages = missing.map((program) => PROGRAMS[program].debian).join(' ');
  const message = `Skipped the tests that need ${missing.join(', ')}. On Debian: apt-get install ${packages}`;
  if (process.env.DOORWARD_TEST_NO_SKIPS) throw new Error(message);
  return () => console.warn(`\n${message}`);
}
