import { cpus, totalmem } from 'node:os';

export interface Target {
  /** Which side of the figures is the good one. */
  better: 'higher' | 'lower';
  must: number;
  aim?: number;
}

export const atLeast = (must: number, aim?: number): Target => ({ better: 'higher', must, aim });
export const atMost = (must: number, aim?: number): Target => ({ better: 'lower', must, aim });

export const figure = (value: number) =>
  value.toLocaleString('en', { maximumSignificantDigits: 3 });

export const progress = (text: string) => console.error(`${text}...`);

export function markdownTable(head: string[], rows: string[][]): string {
  const lines = [head, head.map(() => '---'), ...rows];
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function verdictOn(value: number, { better, must, aim }: Target): string {
  const meets = (bar: number) => (better === 'higher' ? value >= bar : value <= bar);
  if (Number.isNaN(value)) return 'not measured';
  if (!meets(must)) return '**MISSED**';
  if (aim === undefined) return 'met';
  return meets(aim) ? 'aim met' : 'met, short of the aim';
}

export class Report {
  readonly tables: string[] = [];
  private readonly rows: string[][] = [];

  add(name: string, value: number, unit: string, target?: Target) {
    const amount = (number?: number) => (number === undefined ? '' : `${figure(number)}${unit}`);
    const verdict = target ? verdictOn(value, target) : '';
    const row = [name, amount(value), amount(target?.must), amount(target?.aim), verdict];
    this.rows.push(row);
    console.error(`  ${name}: ${amount(value)}`);
  }

  toString() {
    const memory = Math.round(totalmem() / 2 ** 30);
    const machine = `${cpus().length} cores (${cpus()[0]?.model}), ${memory} GB, ${process.platform}, Node.js ${process.versions.node}.`;
    const targets = markdownTable(['Measure', 'Result', 'Must', 'Aim', 'Verdict'], this.rows);
    return [machine, ...this.tables, targets].join('\n\n');
  }
}
