import type { Services } from '../services.js';

const PATIENCE = 10_000;

export interface Message {
  readonly to: string;
  readonly subject: string;
  readonly text: string;
}

/** Whether the SMTP server took the message. If not, the log says why. */
export async function sendMail({ config, log }: Services, message: Message): Promise<boolean> {
  try {
    const { createTransport } = await import('nodemailer');
    await createTransport({
      url: config.smtpUrl,
      connectionTimeout: PATIENCE,
      greetingTimeout: PATIENCE,
      socketTimeout: PATIENCE,
    }).sendMail({
      ...message,
      from: config.mailFrom ?? `doorward@${new URL(config.url).hostname}`,
      // As an object, so that a comma in it cannot name a second recipient.
      to: { name: '', address: message.to },
    });
    return true;
  } catch (err) {
    log.error({ err }, 'sending mail failed');
    return false;
  }
}
