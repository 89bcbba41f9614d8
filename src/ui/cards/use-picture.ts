import { useCallback, useEffect, useState } from 'react';
import type { Picture } from '@/library/records/picture';
import { send } from '@/messages/send';
import { useChanges } from '@/ui/kit/use-changes';

type Kind = Picture['kind'];
type Batch = { of: string[]; found: Promise<(string | null)[]> };

/** Spares rows that scroll back into view a flicker. */
const MAX_REMEMBERED = 600;
const remembered = new Map<string, string>();
const batches = new Map<Kind, Batch>();

/** The cards of one drawing share a request. */
async function load(kind: Kind, one: string): Promise<string | undefined> {
  if (!batches.has(kind)) {
    const of: string[] = [];
    const found = Promise.resolve().then(() => {
      batches.delete(kind);
      return send('pictures', { kind, of });
    });
    batches.set(kind, { of, found });
  }
  const { of, found } = batches.get(kind)!;
  const index = of.includes(one) ? of.indexOf(one) : of.push(one) - 1;
  const data = (await found)[index] ?? undefined;
  if (remembered.size >= MAX_REMEMBERED) remembered.clear();
  if (data) remembered.set(`${kind} ${one}`, data);
  return data;
}

/** A stored picture's `data:` address, so that showing it makes no request. */
export function usePicture(kind: Kind, of: string): string | undefined {
  const key = `${kind} ${of}`;
  const [loaded, setLoaded] = useState(() => ({ key, data: remembered.get(key) }));
  const look = useCallback(() => {
    load(kind, of).then(
      (data) => data && setLoaded({ key: `${kind} ${of}`, data }),
      () => undefined,
    );
  }, [kind, of]);
  const data = loaded.key === key ? loaded.data : undefined;
  useEffect(() => void (data || look()), [data, look]);
  useChanges(data ? [] : ['pictures'], look);
  return data;
}
