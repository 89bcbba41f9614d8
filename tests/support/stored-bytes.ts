import type { Database } from '@/library/schema';

function flatten(value: unknown): Buffer[] {
  if (typeof value === 'string') return [Buffer.from(value)];
  if (ArrayBuffer.isView(value)) return [Buffer.from(value.buffer)];
  return value && typeof value === 'object' ? Object.entries(value).flat().flatMap(flatten) : [];
}

/** The stores in which a key or a value holds these bytes. */
export async function storesHolding(
  db: Database,
  needle: string | ArrayBufferView,
): Promise<string[]> {
  const bytes =
    typeof needle === 'string'
      ? Buffer.from(needle)
      : Buffer.from(needle.buffer, needle.byteOffset, needle.byteLength);
  const found = [];
  for (const store of db.objectStoreNames) {
    const content = flatten([await db.getAllKeys(store), await db.getAll(store)]);
    if (content.some((buffer) => buffer.includes(bytes))) found.push(store);
  }
  return found;
}
