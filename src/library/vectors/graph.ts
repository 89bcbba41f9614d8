import createHnswlib, { type FileNode, type HierarchicalNSW, type Hnswlib } from 'virtual:hnswlib';
import { MODEL } from '../model';
import { LINKS_PER_NODE, VectorRestorer, VectorStripper } from './graph-file';

const EF_CONSTRUCTION = 100;
const FILE = 'graph';
const FILE_PATH = `/hnswlib-index/${FILE}`;

/** A larger graph needs a wider search to leave a wrong cluster: 80 up to 16,000 nodes, 200 at 100,000. */
const searchWidth = (nodes: number): number => Math.max(80, Math.round(Math.sqrt(0.4 * nodes)));
const withRoom = (nodes: number): number => Math.ceil(nodes * 1.1) + 1024;
const bytesOf = (heap: Int8Array, offset: number, length: number): Uint8Array =>
  new Uint8Array(heap.buffer, offset, length);

/** An HNSW graph in a WebAssembly instance of its own, so that dropping it frees its memory. */
export class Graph {
  readonly #index: HierarchicalNSW;

  private constructor(private readonly hnswlib: Hnswlib) {
    hnswlib.EmscriptenFileSystemManager.initializeFileSystem('IDBFS');
    hnswlib.setIdbfsSynced(true);
    this.#index = new hnswlib.HierarchicalNSW('ip', MODEL.dimensions, '');
  }

  static async empty(wasmBinary: ArrayBuffer, expectedNodes: number): Promise<Graph> {
    const graph = new Graph(await createHnswlib({ wasmBinary }));
    graph.#index.initIndex(withRoom(expectedNodes), LINKS_PER_NODE, EF_CONSTRUCTION, 1);
    return graph;
  }

  static async restore(
    wasmBinary: ArrayBuffer,
    links: Uint8Array,
    vectorOf: (label: number) => Float32Array,
  ): Promise<Graph> {
    const graph = new Graph(await createHnswlib({ wasmBinary }));
    const file = new VectorRestorer(links, vectorOf);
    graph.#withFile((node) => {
      node.usedBytes = file.size;
      node.stream_ops.read = (_, heap, offset, length, position) =>
        file.read(bytesOf(heap, offset, length), position);
      graph.#index.readIndex(FILE, withRoom(file.nodes));
    });
    return graph;
  }

  /** Deleted nodes included. */
  get nodes(): number {
    return this.#index.getCurrentCount();
  }

  /** Adds the label, or moves it if the graph has it. */
  set(label: number, unit: Float32Array): void {
    if (this.nodes === this.#index.getMaxElements()) this.#index.resizeIndex(withRoom(this.nodes));
    this.#index.addPoint(unit, label, false);
  }

  hide(label: number): void {
    this.#index.markDelete(label);
  }

  unhide(label: number): void {
    this.#index.unmarkDelete(label);
  }

  nearest(unit: Float32Array, count: number, admits?: (label: number) => boolean): number[] {
    const { nodes } = this;
    const wanted = Math.min(count, nodes);
    this.#index.setEfSearch(searchWidth(nodes));
    return wanted ? this.#index.searchKnn(unit, wanted, admits).neighbors : [];
  }

  /** The graph without its vectors. */
  links(): Uint8Array<ArrayBuffer> {
    const file = new VectorStripper(this.nodes);
    this.#withFile((node) => {
      node.stream_ops.write = (_, heap, offset, length, position) => {
        file.write(bytesOf(heap, offset, length), position);
        return length;
      };
      this.#index.writeIndex(FILE);
    });
    return file.finish();
  }

  // The file is never whole in memory: it is made or consumed as hnswlib reads or writes it.
  #withFile(transfer: (node: FileNode) => void): void {
    const node = this.hnswlib.files.create(FILE_PATH);
    node.stream_ops = { ...node.stream_ops };
    try {
      transfer(node);
    } finally {
      this.hnswlib.files.unlink(FILE_PATH);
    }
  }
}
