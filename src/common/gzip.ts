import { concatBytes } from '@noble/hashes/utils.js';

type Bytes = Uint8Array<ArrayBuffer>;

export async function gzip(text: string): Promise<Bytes> {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream('gzip'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

export async function gunzip(bytes: Bytes, maxBytes: number): Promise<string> {
  const reader = new Blob([bytes])
    .stream()
    .pipeThrough(new DecompressionStream('gzip'))
    .getReader();
  const parts: Uint8Array[] = [];
  for (let size = 0, next = await reader.read(); !next.done; next = await reader.read()) {
    if ((size += next.value.length) > maxBytes) throw new RangeError('It unpacks to too much.');
    parts.push(next.value);
  }
  return new TextDecoder().decode(concatBytes(...parts));
}
