import { once } from 'node:events';
import { connect, type Socket } from 'node:net';

type Settle = (error: { message: string } | null, result: { value?: unknown } | null) => void;

/** Firefox's own WebDriver protocol: JSON arrays over TCP, each after its length and a colon. */
export class Marionette {
  readonly #waiting = new Map<number, Settle>();
  #lastId = 0;
  #received = Buffer.alloc(0);

  private constructor(private readonly socket: Socket) {
    socket.on('data', (bytes) => this.#receive(bytes));
    socket.on('error', (error) => this.#waiting.forEach((settle) => settle(error, null)));
  }

  static async connect(port: number): Promise<Marionette> {
    const marionette = new Marionette(connect(port, '127.0.0.1'));
    await once(marionette.socket, 'data');
    return marionette;
  }

  call<Result>(command: string, parameters: object = {}): Promise<Result> {
    const json = JSON.stringify([0, ++this.#lastId, command, parameters]);
    this.socket.write(`${Buffer.byteLength(json)}:${json}`);
    return new Promise((resolve, reject) => {
      this.#waiting.set(this.#lastId, (error, result) => {
        if (error) reject(new Error(`${command}: ${error.message}`));
        else resolve((result && 'value' in result ? result.value : result) as Result);
      });
    });
  }

  #receive(bytes: Buffer): void {
    this.#received = Buffer.concat([this.#received, bytes]);
    for (let start; (start = this.#received.indexOf(':') + 1);) {
      const end = start + Number(this.#received.toString('ascii', 0, start - 1));
      if (this.#received.length < end) return;
      const packet = JSON.parse(this.#received.toString('utf8', start, end));
      this.#received = this.#received.subarray(end);
      this.#waiting.get(packet[1])?.(packet[2], packet[3]);
      this.#waiting.delete(packet[1]);
    }
  }
}
