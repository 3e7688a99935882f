import { SMTPServer } from 'smtp-server';
import { expect } from 'vitest';
import { freePort } from './free-port.js';

export interface Mail {
  to: string[];
  text: string;
}

/** A real SMTP server on loopback. It refuses addresses that begin with `bounce`. */
export async function startMailbox() {
  const mails: Mail[] = [];
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onRcptTo: ({ address }, _session, done) =>
      done(address.startsWith('bounce') ? new Error('No such mailbox') : undefined),
    async onData(stream, { envelope }, done) {
      const raw = Buffer.concat(await stream.toArray()).toString();
      const body = raw.slice(raw.indexOf('\r\n\r\n'));
      const text = /^Content-Transfer-Encoding: base64/im.test(raw)
        ? Buffer.from(body, 'base64').toString()
        : body.replaceAll('=\r\n', '').replaceAll('=3D', '=');
      mails.push({ to: envelope.rcptTo.map(({ address }) => address), text });
      done();
    },
  });
  const port = await freePort();
  await new Promise<void>((resolve) => server.listen(port, '127.0.0.1', resolve));
  const mailTo = (address: string) => mails.findLast(({ to }) => to.includes(address));
  return {
    mails,
    url: `smtp://127.0.0.1:${port}`,
    /** Waits for a message to this address. */
    async linkFor(address: string) {
      await expect.poll(() => mailTo(address), { timeout: 20_000 }).toBeDefined();
      return /https?:\S+/.exec(mailTo(address)!.text)![0];
    },
    close: () => new Promise<void>((resolve) => server.close(resolve)),
  };
}
