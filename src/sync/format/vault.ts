import { hkdf } from '@noble/hashes/hkdf.js';
import { sha256 } from '@noble/hashes/sha2.js';
import {
  bytesToHex,
  concatBytes,
  hexToBytes,
  randomBytes,
  utf8ToBytes,
} from '@noble/hashes/utils.js';
import { gunzip, gzip } from '@/common/gzip';
import { passphraseKey } from '@/keys/passphrase-key';
import { recoverySecret } from '@/keys/recovery-phrase';
import { SyncError } from '../errors';
import type { Bytes } from '../stores/store';
import { EXTENSION, prefixOf } from './names';

const [NONCE_BYTES, KEY_BYTES, LABEL_BYTES] = [12, 32, 17];
const MAX_CONTENT_BYTES = 128 * 2 ** 20;
/** Part of the format, so it does not follow the default. */
const KEY_COST = { memoryKib: 65_536, passes: 3, lanes: 4 };
const KINDS = ['pages', 'first', 'leaves'] as const;

/** What a file's name says, to those who have the key. */
export interface Label {
  kind: (typeof KINDS)[number];
  order: number;
  /** When its newest page was read. It only decides what a new computer gets first. */
  newest: number;
}

/** The keys of the files and of their names, in hex. A passphrase takes some seconds. */
export async function keyFor(prefix: string, typed: string): Promise<string> {
  const { lock, salt } = prefixOf(prefix)!;
  const secret =
    lock === 'phrase'
      ? recoverySecret(typed)
      : await passphraseKey(typed, hexToBytes(salt), KEY_COST);
  return bytesToHex(
    hkdf(sha256, secret, hexToBytes(salt), utf8ToBytes('akin copy 1'), 2 * KEY_BYTES),
  );
}

const cipher = (iv: Uint8Array, boundTo: string): AesGcmParams => ({
  name: 'AES-GCM',
  iv: Uint8Array.from(iv),
  additionalData: Uint8Array.from(utf8ToBytes(boundTo)),
});

async function encrypt(key: CryptoKey, plain: Bytes, boundTo: string): Promise<Bytes> {
  const nonce = randomBytes(NONCE_BYTES);
  const sealed = await crypto.subtle.encrypt(cipher(nonce, boundTo), key, plain);
  return concatBytes(nonce, new Uint8Array(sealed)) as Bytes;
}

async function decrypt(key: CryptoKey, bytes: Bytes, boundTo: string): Promise<Bytes> {
  const algorithm = cipher(bytes.subarray(0, NONCE_BYTES), boundTo);
  return new Uint8Array(await crypto.subtle.decrypt(algorithm, key, bytes.subarray(NONCE_BYTES)));
}

/** Encrypts one copy's files and their names. docs/formats.md has the layout. */
export class Vault {
  private constructor(
    readonly prefix: string,
    private readonly fileKey: CryptoKey,
    private readonly nameKey: CryptoKey,
  ) {}

  static async open({ prefix, key }: { prefix: string; key: string }): Promise<Vault> {
    const keyAt = (start: number): Promise<CryptoKey> => {
      const raw = hexToBytes(key).slice(start, start + KEY_BYTES);
      return crypto.subtle.importKey('raw', raw, 'AES-GCM', false, ['encrypt', 'decrypt']);
    };
    return new Vault(prefix, await keyAt(0), await keyAt(KEY_BYTES));
  }

  /** A new name each time, since its nonce is random. */
  async nameFor({ kind, order, newest }: Label): Promise<string> {
    const view = new DataView(new ArrayBuffer(LABEL_BYTES));
    view.setUint8(0, KINDS.indexOf(kind));
    view.setFloat64(1, order);
    view.setFloat64(9, newest);
    const sealed = await encrypt(this.nameKey, new Uint8Array(view.buffer), this.prefix);
    return this.prefix + bytesToHex(sealed) + EXTENSION;
  }

  /** Undefined for a name that this key did not make. */
  async labelOf(name: string): Promise<Label | undefined> {
    if (!name.startsWith(this.prefix) || !name.endsWith(EXTENSION)) return undefined;
    try {
      const sealed = hexToBytes(name.slice(this.prefix.length, -EXTENSION.length)) as Bytes;
      const view = new DataView((await decrypt(this.nameKey, sealed, this.prefix)).buffer);
      return {
        kind: KINDS[view.getUint8(0)]!,
        order: view.getFloat64(1),
        newest: view.getFloat64(9),
      };
    } catch {
      return undefined;
    }
  }

  /** The content is bound to its name, so that no file can pass for another. */
  async seal(name: string, content: unknown): Promise<Bytes> {
    return encrypt(this.fileKey, await gzip(JSON.stringify(content)), name);
  }

  async unseal(name: string, bytes: Bytes): Promise<unknown> {
    try {
      return JSON.parse(await gunzip(await decrypt(this.fileKey, bytes, name), MAX_CONTENT_BYTES));
    } catch {
      throw new SyncError('FILE_DAMAGED');
    }
  }
}
