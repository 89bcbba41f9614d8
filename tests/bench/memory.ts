/** The worker's JavaScript heap, its array buffers and its WebAssembly memories, after a GC. */
export async function workerMemoryMb(akin): Promise<number> {
  const session = await akin.context.newCDPSession(await akin.ownPage());
  const { targetInfos } = await session.send('Target.getTargets');
  const { targetId } = targetInfos.find(({ type }) => type === 'service_worker');
  const { sessionId } = await session.send('Target.attachToTarget', { targetId, flatten: false });
  let lastId = 0;
  const ask = (method) =>
    new Promise((resolve) => {
      const id = ++lastId;
      session.on('Target.receivedMessageFromTarget', ({ message }) => {
        if (JSON.parse(message).id === id) resolve(JSON.parse(message).result);
      });
      session.send('Target.sendMessageToTarget', {
        sessionId,
        message: JSON.stringify({ id, method }),
      });
    });
  await ask('HeapProfiler.collectGarbage');
  const { usedSize, embedderHeapUsedSize, backingStorageSize } = await ask('Runtime.getHeapUsage');
  await session.detach();
  const wasmBytes = await akin.send('wasmBytes');
  return (usedSize + embedderHeapUsedSize + backingStorageSize + wasmBytes) / 2 ** 20;
}
