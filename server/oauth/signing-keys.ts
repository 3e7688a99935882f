import {
  createPrivateKey,
  createPublicKey,
  generateKeyPair,
  randomBytes,
  type KeyObject,
} from 'node:crypto';
import { promisify } from 'node:util';
import jwt from 'jsonwebtoken';
import { IsNull, LessThan, MoreThan, Or, type EntityManager } from 'typeorm';
import { StartupError } from '../errors/startup-error.js';
import { andThen, type MaybePromise } from '../maybe-promise.js';
import type { Services } from '../services.js';
import { insertRows } from '../storage/bulk.js';
import { SigningKeyEntity } from './signing-key.entity.js';

export interface SigningKey extends SigningKeyEntity {
  readonly privateKey: KeyObject;
  readonly publicKey: KeyObject;
}

export interface Verified {
  readonly keyId: string;
  readonly claims: jwt.JwtPayload;
}

const KEY_ID = /^[\w-]{22}$/;

function headerOf(token: string): jwt.JwtHeader | undefined {
  try {
    return jwt.decode(token, { complete: true })?.header;
  } catch {
    return undefined;
  }
}

/** SQL holds the keys. Signing reads it first, and so does a token that names an unknown key. */
export class SigningKeys {
  private known = new Map<string, SigningKey>();
  private reading: Promise<unknown> = Promise.resolve();
  private nextReading: Promise<SigningKey[]> | undefined;

  constructor(private readonly services: Services) {}

  /** Makes the first key. Of nodes that start together, one does. */
  async prepare(): Promise<void> {
    if ((await this.fresh()).length > 0) return;
    const key = await this.generate();
    await this.services.database.transaction(async (transaction) => {
      await this.services.policies.lock(transaction);
      if (await transaction.exists(SigningKeyEntity)) return;
      await insertRows(transaction, SigningKeyEntity, [key]);
    });
    await this.fresh();
  }

  /** The signing key first. Callers share a read, but never one that began before they asked. */
  fresh(): Promise<SigningKey[]> {
    this.nextReading ??= this.reading.then(() => {
      this.nextReading = undefined;
      const keys = this.read();
      this.reading = keys.catch(() => undefined);
      return keys;
    });
    return this.nextReading;
  }

  has(keyId: string): boolean {
    return this.known.has(keyId);
  }

  /** Adds `iss` and `iat`. */
  async sign(claims: object, type: string): Promise<string> {
    const [key] = await this.fresh();
    if (!key) throw new Error('The store has no signing key.');
    return jwt.sign({ iss: this.services.config.url, ...claims }, key.privateKey, {
      header: { alg: 'RS256', typ: type, kid: key.id },
    });
  }

  /** Checks signature, algorithm, issuer and type, but not `exp`. */
  verify(token: string, type: string): MaybePromise<Verified | undefined> {
    const header = headerOf(token);
    const keyId = header?.kid;
    if (typeof keyId !== 'string' || !KEY_ID.test(keyId) || (header?.typ ?? 'JWT') !== type) {
      return undefined;
    }
    // Base64 has spare bits at its end, through which one signature would have several spellings.
    const signature = token.slice(token.lastIndexOf('.') + 1);
    if (Buffer.from(signature, 'base64url').toString('base64url') !== signature) return undefined;
    return andThen(this.has(keyId) ? [] : this.fresh(), () => {
      const key = this.known.get(keyId);
      if (!key) return undefined;
      try {
        const claims = jwt.verify(token, key.publicKey, {
          algorithms: ['RS256'],
          issuer: this.services.config.url,
          ignoreExpiration: true,
        });
        return typeof claims === 'string' ? undefined : { keyId, claims };
      } catch {
        return undefined;
      }
    });
  }

  async generate(): Promise<SigningKeyEntity> {
    const { privateKey } = await promisify(generateKeyPair)('rsa', { modulusLength: 2048 });
    const text = privateKey.export({ type: 'pkcs8', format: 'pem' }).toString();
    return {
      id: randomBytes(16).toString('base64url'),
      sealedKey: this.services.secrets.seal(text),
      createdAt: Date.now(),
      retiresAt: null,
    };
  }

  /** With no `retiresAt`, every older key goes at once. The transaction must hold the policy lock. */
  async replace(
    transaction: EntityManager,
    key: SigningKeyEntity,
    retiresAt: number | undefined,
  ): Promise<void> {
    if (retiresAt === undefined) await transaction.query('DELETE FROM signing_keys');
    else await transaction.update(SigningKeyEntity, { retiresAt: IsNull() }, { retiresAt });
    await transaction.delete(SigningKeyEntity, { retiresAt: LessThan(Date.now()) });
    await insertRows(transaction, SigningKeyEntity, [key]);
  }

  private async read(): Promise<SigningKey[]> {
    const rows = await this.services.database.reader.find(SigningKeyEntity, {
      where: { retiresAt: Or(IsNull(), MoreThan(Date.now())) },
      order: { createdAt: 'DESC' },
    });
    const keys = rows
      .map((row) => ({ ...(this.known.get(row.id) ?? this.open(row)), ...row }))
      .sort((a, b) => Number(a.retiresAt !== null) - Number(b.retiresAt !== null));
    this.known = new Map(keys.map((key) => [key.id, key]));
    return keys;
  }

  private open({ sealedKey }: SigningKeyEntity): Pick<SigningKey, 'privateKey' | 'publicKey'> {
    try {
      const privateKey = createPrivateKey(this.services.secrets.open(sealedKey));
      return { privateKey, publicKey: createPublicKey(privateKey) };
    } catch {
      throw new StartupError('DOORWARD_SECRET is not the secret that this store was set up with.');
    }
  }
}
