import { MODEL } from '../model';

// hnswlib's file is a header, then one element of fixed size per node, then the upper layers.
// An element is the node's links, its vector and its label. A snapshot is that file without the
// vectors: it is a twelfth of the size, and no forgotten page's vector can linger in it.
export const LINKS_PER_NODE = 16;
const HEADER = 56;
const LINKS = 4 + 2 * LINKS_PER_NODE * 4;
const VECTOR = MODEL.dimensions * 4;
const LABEL = 4;
const ELEMENT = LINKS + VECTOR + LABEL;
const NODE_COUNT_AT = 8;

interface Run {
  length: number;
  /** Where the run starts in the snapshot or, for a vector, where its node's label does. */
  snapshotAt: number;
  /** Set when the run is part of a vector. */
  vectorAt?: number;
}

/** The stretch of the file from `position` that is all of one sort. */
function runAt(position: number, nodes: number): Run {
  if (position < HEADER) return { length: HEADER - position, snapshotAt: position };
  const node = Math.floor((position - HEADER) / ELEMENT);
  if (node >= nodes) return { length: Infinity, snapshotAt: position - nodes * VECTOR };
  const offset = (position - HEADER) % ELEMENT;
  const start = HEADER + node * (LINKS + LABEL);
  if (offset < LINKS) return { length: LINKS - offset, snapshotAt: start + offset };
  if (offset >= LINKS + VECTOR) {
    return { length: ELEMENT - offset, snapshotAt: start + offset - VECTOR };
  }
  return { length: LINKS + VECTOR - offset, snapshotAt: start + LINKS, vectorAt: offset - LINKS };
}

/** Takes the file in the pieces that hnswlib writes, and keeps all but the vectors. */
export class VectorStripper {
  #bytes: Uint8Array<ArrayBuffer>;
  #length = 0;

  constructor(private readonly nodes: number) {
    this.#bytes = new Uint8Array(HEADER + nodes * (LINKS + LABEL));
  }

  write(piece: Uint8Array, position: number): void {
    for (let done = 0; done < piece.length;) {
      const run = runAt(position + done, this.nodes);
      const part = piece.subarray(done, Math.min(piece.length, done + run.length));
      if (run.vectorAt === undefined) this.#append(part);
      done += part.length;
    }
  }

  finish(): Uint8Array<ArrayBuffer> {
    return this.#bytes.slice(0, this.#length);
  }

  #append(part: Uint8Array): void {
    if (this.#length + part.length > this.#bytes.length) {
      const grown = new Uint8Array(Math.ceil((this.#length + part.length) * 1.2));
      grown.set(this.#bytes);
      this.#bytes = grown;
    }
    this.#bytes.set(part, this.#length);
    this.#length += part.length;
  }
}

/** Serves the whole file to hnswlib, from a snapshot and the stored vectors. */
export class VectorRestorer {
  readonly nodes: number;
  readonly size: number;
  readonly #view: DataView;

  constructor(
    private readonly snapshot: Uint8Array,
    private readonly vectorOf: (label: number) => Float32Array,
  ) {
    this.#view = new DataView(snapshot.buffer, snapshot.byteOffset, snapshot.byteLength);
    this.nodes = this.#view.getUint32(NODE_COUNT_AT, true);
    this.size = snapshot.length + this.nodes * VECTOR;
  }

  /** Returns how many bytes it filled in. */
  read(into: Uint8Array, position: number): number {
    const wanted = Math.max(0, Math.min(into.length, this.size - position));
    for (let done = 0; done < wanted;) {
      const { length, snapshotAt, vectorAt } = runAt(position + done, this.nodes);
      const source =
        vectorAt === undefined
          ? this.snapshot.subarray(snapshotAt)
          : new Uint8Array(this.vectorOf(this.#view.getUint32(snapshotAt, true)).buffer, vectorAt);
      const count = Math.min(length, wanted - done);
      into.set(source.subarray(0, count), done);
      done += count;
    }
    return wanted;
  }
}
