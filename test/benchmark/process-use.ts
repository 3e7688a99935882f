import { readFileSync } from 'node:fs';

/** From /proc, so these are NaN on systems other than Linux. */
function procFile(pid: number | undefined, name: string): string {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'utf8');
  } catch {
    return '';
  }
}

/** Resident memory now (`VmRSS`), or at its highest (`VmHWM`). */
export const megabytesOf = (pid: number | undefined, field: 'VmRSS' | 'VmHWM' = 'VmRSS') =>
  Number(new RegExp(`${field}:\\s+(\\d+)`).exec(procFile(pid, 'status'))?.[1]) / 1024;

/** User and system time of all threads. The kernel reports hundredths of a second. */
export function cpuMicrosecondsOf(pid: number | undefined): number {
  const fields = procFile(pid, 'stat')
    .replace(/^.*\) /, '')
    .split(' ');
  return (Number(fields[11]) + Number(fields[12])) * 10_000;
}
