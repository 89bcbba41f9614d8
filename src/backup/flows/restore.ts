import { driftFrom, sketchOf } from '../drift';
import type { Parts } from '../parts';
import type { SlotView } from '../slots';
import { checkModel, factsOf, freshView, tasteOf } from './reading';

/** A collection's backup goes into the collection of its name, which is made if need be. */
export async function restore(parts: Parts, listed: SlotView): Promise<void> {
  const { chain, keyring, guide, send } = parts;
  guide.show('read');
  const view = await freshView(parts, listed);
  const { address, slot, fingerprint } = view.account;
  const { payload } = await keyring.unlock(view.account);
  const { taste, name, salt, copyAddress } = payload;
  checkModel(taste);

  const collections = await send('collections');
  const collection =
    collections.find(({ id }) => id === view.scope) ??
    collections.find((other) => other.name.toLowerCase() === name.toLowerCase());
  const scope = slot === 0 ? '' : collection?.id;
  const here = scope === undefined ? null : await tasteOf(parts, scope);
  const sketch = sketchOf(taste.preference.vector);
  const interests = taste.interests.length ? taste.interests : [taste.preference];
  const nearest = await send('pagesNear', { vectors: interests.map(({ vector }) => vector) });
  const mode = await guide.chooseRestore({
    ...factsOf(view, payload),
    isNewCollection: scope === undefined,
    drift: here && driftFrom(sketch, here.preference.vector),
    interests: interests.map(({ weight }, i) => ({ weight, nearest: nearest[i] ?? [] })),
  });

  const signature = view.seen ? view.note?.signature : undefined;
  const note = { fingerprint, salt, sketch, signature, stamp: payload.stamp, copyAddress };
  const copy = copyAddress
    ? { address: copyAddress, root: view.account.merkleRoot, salt }
    : undefined;
  const into = scope === undefined ? { newCollection: name, slot } : { scope };
  const contextSlot = chain.minContextSlot;
  await send('restoreTaste', {
    into,
    mode,
    taste,
    chain: chain.id,
    address,
    note,
    contextSlot,
    copy,
  });
}
