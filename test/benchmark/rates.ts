import { setTimeout as sleep } from 'node:timers/promises';
import { load, percentile, type Shot } from './load.js';
import { cpuMicrosecondsOf } from './process-use.js';
import { figure, markdownTable } from './report.js';

export const ROUNDS = 21;
const WARM_UP_ROUNDS = 3;

export interface Contender {
  name: string;
  port: number;
  pid: number | undefined;
  shots: Shot[];
}

export interface Rate {
  perSecond: number;
  p99: number;
  cpu: number;
}

/**
 * The contenders take short turns, and are compared within each round, so that a drift in the
 * machine's speed falls on all alike.
 */
export async function measureRates(contenders: Contender[], seconds: number) {
  const rounds = new Map(contenders.map(({ name }) => [name, [] as Rate[]]));
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    for (const { name, port, pid, shots } of contenders) {
      const cpuBefore = cpuMicrosecondsOf(pid);
      const { count, perSecond, p99 } = await load(port, shots, () => sleep(seconds * 1000));
      const cpu = (cpuMicrosecondsOf(pid) - cpuBefore) / count;
      if (round >= 0) rounds.get(name)!.push({ perSecond, p99, cpu });
    }
  }
  /** NaN if either was not measured. */
  const ratio = (name: string, other: string, key: keyof Rate = 'perSecond') => {
    const [ours, theirs] = [rounds.get(name), rounds.get(other)];
    if (!ours || !theirs) return NaN;
    const ratios = ours.map((rate, round) => rate[key] / theirs[round]![key]);
    return percentile(ratios, 0.5);
  };
  const rows = [...rounds].map(([name, all]) => {
    const at = (key: keyof Rate, share = 0.5) =>
      percentile(
        all.map((one) => one[key]),
        share,
      );
    const spread = `${figure(at('perSecond', 0))} to ${figure(at('perSecond', 1))}`;
    return [name, figure(at('perSecond')), spread, figure(at('p99')), figure(at('cpu'))];
  });
  const head = ['Server', 'Answers/s', `Range of ${ROUNDS} rounds`, 'p99, ms', 'Its CPU, µs each'];
  return { ratio, table: markdownTable(head, rows) };
}
