import { bytesToHex, concatBytes, hexToBytes } from '@noble/hashes/utils.js';
import { gunzip, gzip } from '@/common/gzip';
import { passphraseKey } from '@/keys/passphrase-key';
import { ArchiveError } from './errors';
import type { Header } from './header';

type Bytes = Uint8Array<ArrayBuffer>;

const PREFIX_BYTES = 8;
const DIGEST_BYTES = 32;
const MAX_FRAME_BYTES = 64 * 1024 * 1024;

const join = (...parts: Uint8Array[]): Bytes => concatBytes(...parts) as Bytes;

/** A frame's number as 12 bytes. It is also the nonce: each file has a key of its own. */
function counter(index: number): Bytes {
  const bytes = new Uint8Array(12);
  new DataView(bytes.buffer).setUint32(8, index);
  return bytes;
}

export interface Frame {
  index: number;
  payload: Bytes;
  /** Hex. */
  digest: string;
  /** Where in the file the frame ends. */
  end: number;
}

/** Turns JSON values into the frames of one file, and back. docs/formats.md has the layout. */
export class Frames {
  #key?: CryptoKey;

  constructor(
    private readonly header: Header,
    private readonly headerBytes: Bytes,
  ) {}

  async unlock(passphrase: string | undefined): Promise<void> {
    const { encryption, id } = this.header;
    if (!encryption) return;
    if (!passphrase) throw new ArchiveError('PASSPHRASE_NEEDED');
    const key = await passphraseKey(passphrase, hexToBytes(id), encryption);
    this.#key = await crypto.subtle.importKey('raw', key, 'AES-GCM', false, ['encrypt', 'decrypt']);
  }

  async seal(index: number, value: unknown): Promise<Bytes> {
    const payload = await this.#crypt('encrypt', index, await gzip(JSON.stringify(value)));
    const prefix = new DataView(new ArrayBuffer(PREFIX_BYTES));
    prefix.setUint32(0, payload.length);
    prefix.setUint32(4, ~payload.length);
    return join(new Uint8Array(prefix.buffer), payload, await this.#digest(index, payload));
  }

  /** Each frame's payload once its digest is checked, which needs no passphrase. */
  async *payloads(file: Blob): AsyncGenerator<Frame> {
    let end = this.headerBytes.length;
    const take = async (length: number): Promise<Bytes> => {
      if (end + length > file.size) throw new ArchiveError('TRUNCATED');
      return new Uint8Array(await file.slice(end, (end += length)).arrayBuffer());
    };
    for (let index = 0; end < file.size; index++) {
      const damaged = new ArchiveError('ALTERED', `Part ${index + 1} fails its checksum.`);
      const prefix = new DataView((await take(PREFIX_BYTES)).buffer);
      const length = prefix.getUint32(0);
      // The length stands twice, so that a damaged one is not taken for a file cut short.
      if (length !== ~prefix.getUint32(4) >>> 0 || length > MAX_FRAME_BYTES) throw damaged;
      const body = await take(length + DIGEST_BYTES);
      const payload = body.subarray(0, length);
      const digest = bytesToHex(await this.#digest(index, payload));
      if (digest !== bytesToHex(body.subarray(length))) throw damaged;
      yield { index, payload, digest, end };
    }
  }

  async open(index: number, payload: Bytes): Promise<unknown> {
    const packed = await this.#crypt('decrypt', index, payload).catch(() => {
      throw new ArchiveError(index ? 'ALTERED' : 'WRONG_PASSPHRASE');
    });
    try {
      return JSON.parse(await gunzip(packed, MAX_FRAME_BYTES));
    } catch {
      throw new ArchiveError('ALTERED', `Part ${index + 1} cannot be unpacked.`);
    }
  }

  async #crypt(way: 'encrypt' | 'decrypt', index: number, data: Bytes): Promise<Bytes> {
    if (!this.header.encryption) return data;
    const algorithm = { name: 'AES-GCM', iv: counter(index), additionalData: this.headerBytes };
    return new Uint8Array(await crypto.subtle[way](algorithm, this.#key!, data));
  }

  async #digest(index: number, payload: Bytes): Promise<Bytes> {
    const covered = join(this.headerBytes, counter(index), payload);
    return new Uint8Array(await crypto.subtle.digest('SHA-256', covered));
  }
}
