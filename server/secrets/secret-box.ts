import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';

const CIPHER = 'aes-256-gcm';
const FORMAT = 'v1';

/** Encrypts what must be read back (signing keys, TOTP and webhook secrets) under DOORWARD_SECRET. */
export class SecretBox {
  private readonly key: Buffer;

  constructor(private readonly secret: string) {
    this.key = this.deriveKey('sealing');
  }

  /** A key for one purpose, the same on every node. */
  deriveKey(purpose: string): Buffer {
    return Buffer.from(hkdfSync('sha256', this.secret, 'doorward', purpose, 32));
  }

  seal(text: string): string {
    const nonce = randomBytes(12);
    const cipher = createCipheriv(CIPHER, this.key, nonce);
    const sealed = Buffer.concat([cipher.update(text, 'utf8'), cipher.final()]);
    const parts = [nonce, sealed, cipher.getAuthTag()].map((part) => part.toString('base64url'));
    return [FORMAT, ...parts].join('.');
  }

  /** Throws if the text was sealed under another secret, or was altered. */
  open(text: string): string {
    const [format, ...parts] = text.split('.');
    const [nonce, sealed, tag] = parts.map((part) => Buffer.from(part, 'base64url'));
    if (format !== FORMAT || !nonce || !sealed || !tag) throw new Error('Not a sealed value.');
    const decipher = createDecipheriv(CIPHER, this.key, nonce, { authTagLength: 16 });
    decipher.setAuthTag(tag);
    return Buffer.concat([decipher.update(sealed), decipher.final()]).toString('utf8');
  }
}
