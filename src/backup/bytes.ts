import { BackupError } from './errors';

/** Reads from front to back. Bytes that end early or run over have been altered. */
export class ByteReader {
  #offset = 0;

  constructor(private readonly source: Uint8Array) {}

  get remaining(): number {
    return this.source.length - this.#offset;
  }

  take(length: number): Uint8Array<ArrayBuffer> {
    if (length < 0 || length > this.remaining) throw new BackupError('ALTERED');
    return Uint8Array.from(this.source.subarray(this.#offset, (this.#offset += length)));
  }

  /** An unsigned little-endian integer. */
  integer(length: number): number {
    return this.take(length).reduceRight((value, byte) => value * 256 + byte, 0);
  }

  float(): number {
    return new DataView(this.take(4).buffer).getFloat32(0, true);
  }

  end(): void {
    if (this.remaining) throw new BackupError('ALTERED');
  }
}

export function integerBytes(value: number, length: number): Uint8Array {
  return Uint8Array.from({ length }, (_, i) => Math.floor(value / 256 ** i) % 256);
}

export function floatBytes(value: number): Uint8Array {
  const view = new DataView(new ArrayBuffer(4));
  view.setFloat32(0, value, true);
  return new Uint8Array(view.buffer);
}

export function sameBytes(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  return a.length === b.length && Array.from(a).every((byte, i) => byte === b[i]);
}
