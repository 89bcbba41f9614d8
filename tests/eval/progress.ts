const EVERY_MS = 2000;

/** Yields the items, and says on standard error how far it has come. */
export function* withProgress<Item>(label: string, items: Item[]): Generator<Item> {
  let saidAt = -Infinity;
  for (const [done, item] of items.entries()) {
    if (performance.now() - saidAt > EVERY_MS) {
      saidAt = performance.now();
      console.error(`${label}: ${done} of ${items.length}`);
    }
    yield item;
  }
}
