import { Stream, type Item, type Offer } from './stream';

/** Adds items, excludes pages, or changes the order in which later offers are taken. */
export type Filter = (stream: Stream) => void | Promise<void>;

/** A filter that adds items. */
export type Source = (stream: Stream, atMost?: number) => Promise<void>;

/** Makes a source, which does not run once the stream is full. */
export function source(offers: (stream: Stream) => Offer[] | Promise<Offer[]>): Source {
  return async (stream, atMost = stream.limit) => {
    if (stream.remaining && atMost >= 1) stream.take(await offers(stream), atMost);
  };
}

/** Lets a source add this many items. */
export function atMost(count: number, from: Source): Filter {
  return (stream) => from(stream, count);
}

/** Lets a source fill the stream to this length. */
export function upTo(length: number, from: Source): Filter {
  return (stream) => from(stream, length - stream.items.length);
}

/** Runs filters in the order given, on a stream of up to `limit` items. */
export class Recommender {
  constructor(
    private readonly limit: number,
    private readonly filters: readonly Filter[] = [],
  ) {}

  pipe(filter: Filter): Recommender {
    return new Recommender(this.limit, [...this.filters, filter]);
  }

  async get(): Promise<Item[]> {
    const stream = new Stream(this.limit);
    for (const filter of this.filters) await filter(stream);
    return [...stream.items];
  }
}
