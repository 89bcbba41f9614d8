/** Through a stream, so that the browser can keep a large file on disk instead of in the page. */
export async function toBlob(
  chunks: AsyncIterator<Uint8Array | string>,
  signal?: AbortSignal,
): Promise<Blob> {
  const encoder = new TextEncoder();
  let failure: unknown;
  const stream = new ReadableStream<Uint8Array>({
    async pull(controller) {
      try {
        signal?.throwIfAborted();
        const { done, value } = await chunks.next();
        if (done) controller.close();
        else controller.enqueue(typeof value === 'string' ? encoder.encode(value) : value);
      } catch (error) {
        controller.error((failure = error));
      }
    },
  });
  // Chrome reports every failure of the stream as "Failed to fetch".
  return new Response(stream).blob().catch((error: unknown) => Promise.reject(failure ?? error));
}
