// A term's hash picks one of 1,024 buckets with its low ten bits. A posting is the next 21 bits
// of the hash, then the page's position in its segment: four bytes for each term of each page.
const POSITION_BITS = 11;
const BUCKET_BITS = 10;
const SEGMENTS_PER_BUCKET = 2 ** 20;

export const SEGMENT_PAGES = 2 ** POSITION_BITS;
export const BUCKETS = 2 ** BUCKET_BITS;
export const REMOVED = -1;

export interface Segment {
  number: number;
  /** By position: the page's slot, or `REMOVED`. */
  slots: Int32Array;
  /** Its postings still hold terms of removed pages. */
  needsScrub: boolean;
}

/** One segment's postings in one bucket. */
export interface PostingRow {
  segment: number;
  postings: Uint32Array;
}

export const bucketOf = (hash: number): number => hash & (BUCKETS - 1);
export const positionOf = (posting: number): number => posting & (SEGMENT_PAGES - 1);

export function toPosting(hash: number, position: number): number {
  return (((hash >>> BUCKET_BITS) << POSITION_BITS) | position) >>> 0;
}

export function isPostingOf(posting: number, hash: number): boolean {
  return posting >>> POSITION_BITS === (hash << 1) >>> POSITION_BITS;
}

/** A bucket's rows lie together, so that one request finds a term in every segment. */
export function rowKey(bucket: number, segment: number): number {
  return bucket * SEGMENTS_PER_BUCKET + segment;
}

export function rowsOfBucket(bucket: number): IDBKeyRange {
  return IDBKeyRange.bound(rowKey(bucket, 0), rowKey(bucket + 1, 0), false, true);
}

/** Turns each page's term hashes into each bucket's postings. */
export function invert(pages: Uint32Array[]): Uint32Array[] {
  const sizes = new Uint32Array(BUCKETS);
  for (const hashes of pages) for (const hash of hashes) sizes[bucketOf(hash)]!++;
  const buckets = Array.from(sizes, (size) => new Uint32Array(size));
  pages.forEach((hashes, position) => {
    for (const hash of hashes) {
      buckets[bucketOf(hash)]![--sizes[bucketOf(hash)]!] = toPosting(hash, position);
    }
  });
  return buckets;
}
