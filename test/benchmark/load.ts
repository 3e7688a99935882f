import { once } from 'node:events';
import { connect } from 'node:net';

export const CONNECTIONS = 32;

/** A whole HTTP request, and some text that the right answer holds. */
export interface Shot {
  request: Buffer;
  expected: Buffer;
}

export interface Measured {
  count: number;
  perSecond: number;
  /** Milliseconds. */
  p99: number;
  longest: number;
}

export function shotOf(path: string, body: object, expected: string, authorization?: string): Shot {
  const text = JSON.stringify(body);
  const lines = [
    `POST ${path} HTTP/1.1`,
    'host: 127.0.0.1',
    'content-type: application/json',
    `content-length: ${Buffer.byteLength(text)}`,
    ...(authorization ? [`authorization: ${authorization}`] : []),
  ];
  return {
    request: Buffer.from(`${lines.join('\r\n')}\r\n\r\n${text}`),
    expected: Buffer.from(expected),
  };
}

export function percentile(values: ArrayLike<number>, share: number): number {
  const sorted = Float64Array.from(values).sort();
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * share))]!;
}

function isWholeAnswer(bytes: Buffer): boolean {
  const end = bytes.indexOf('\r\n\r\n');
  if (end < 0) return false;
  const length = /content-length: (\d+)/i.exec(bytes.toString('latin1', 0, end))?.[1];
  return bytes.length >= end + 4 + Number(length ?? 0);
}

/**
 * Sends the shots round and round until `until` settles, one at a time on each connection, and
 * fails on the first wrong answer. It writes ready-made bytes to plain sockets: an HTTP client
 * would be the slowest part on two cores, and so make all servers look alike.
 *
 * With `perSecond` the requests keep to a timetable, and each is timed from when it was due, so
 * that a stall counts against every request that it held up.
 */
export async function load(
  port: number,
  shots: Shot[],
  until: () => Promise<unknown>,
  perSecond?: number,
): Promise<Measured> {
  const sockets = Array.from({ length: CONNECTIONS }, () =>
    connect({ port, host: '127.0.0.1', noDelay: true }),
  );
  await Promise.all(sockets.map((socket) => once(socket, 'connect')));
  const latencies: number[] = [];
  const start = performance.now();
  let [sent, end] = [0, Infinity];

  const drive = (socket: (typeof sockets)[number]) =>
    new Promise<void>((resolve, reject) => {
      let shot: Shot, since: number, partial: Buffer | undefined;
      const fire = () => {
        since = Math.min(since, performance.now());
        socket.write(shot.request);
      };
      const next = (now: number) => {
        since = perSecond ? start + (sent * 1000) / perSecond : now;
        if (since >= end) return resolve();
        shot = shots[sent++ % shots.length]!;
        if (since > now) setTimeout(fire, since - now);
        else socket.write(shot.request);
      };
      socket.on('data', (chunk: Buffer) => {
        const answer = partial ? Buffer.concat([partial, chunk]) : chunk;
        partial = isWholeAnswer(answer) ? undefined : answer;
        if (partial) return;
        if (!answer.includes(shot.expected)) {
          return reject(new Error(`Expected ${shot.expected}, but the answer was:\n${answer}`));
        }
        const now = performance.now();
        latencies.push(now - since);
        next(now);
      });
      socket.on('error', reject).on('end', () => reject(new Error('The server hung up.')));
      next(performance.now());
    });

  try {
    await Promise.all([...sockets.map(drive), until().then(() => (end = performance.now()))]);
  } finally {
    for (const socket of sockets) socket.destroy();
  }
  return {
    count: latencies.length,
    perSecond: (latencies.length * 1000) / (performance.now() - start),
    p99: percentile(latencies, 0.99),
    longest: percentile(latencies, 1),
  };
}
