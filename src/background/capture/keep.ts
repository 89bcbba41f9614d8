import { isUpToDate } from '@/capture/visit-draft';
import type { PageRecord } from '@/library/records/page';
import { core } from '../core';
import { giveWay } from '../give-way';
import { collectLinks } from '../sources/link-pool';
import { followUp, followUpOnceStored } from './follow-up';
import type { Sighting } from './read-tab';
import { sightingReason } from './rules';
import { noteOf, setNote } from './tab-memory';

/** The stored record, unless the sighting has news for it. */
async function currentRecord({ draft }: Sighting): Promise<PageRecord | undefined> {
  const [stored] = await (await core()).library.fetch([draft.id]);
  return stored && isUpToDate(stored, draft) ? stored : undefined;
}

/** Notes the page's id for its tab. Returns false if it was forgotten while it was being read. */
async function claim({ tab, draft }: Sighting): Promise<boolean> {
  const note = await noteOf(tab);
  if (note.choice === 'forgotten') return false;
  const pageId = draft.id === tab.address.id ? undefined : draft.id;
  if (note.pageId !== pageId) await setNote(tab, { ...note, pageId });
  return true;
}

/** Saving a skipped page by hand keeps that page alone, and not what it links to. */
async function keepLinks(sighting: Sighting): Promise<void> {
  const settings = await (await core()).library.state.settings();
  if (await sightingReason(sighting, settings)) return;
  await collectLinks(sighting.extracted.links, sighting.draft, settings);
}

/** After the requests that are open, so that no answer waits for it. */
function followUpLater({ tab }: Sighting, { page }: PageRecord, isChanged: boolean): void {
  giveWay()
    .then(() => followUp(tab, page, isChanged))
    .catch(console.warn);
}

/** Stores the page now, for a view that waits for it. */
export async function keepNow(sighting: Sighting): Promise<PageRecord | undefined> {
  const current = await currentRecord(sighting);
  if (!(await claim(sighting))) return undefined;
  if (current) return current;
  const saved = await (await core()).ingest.save(sighting.draft);
  await keepLinks(sighting);
  if (saved) followUpLater(sighting, saved, true);
  return saved;
}

/** Queues the page, so that a view's request can go first. */
export async function keepSoon(sighting: Sighting): Promise<void> {
  const current = await currentRecord(sighting);
  if (!(await claim(sighting))) return;
  if (current) return followUpLater(sighting, current, false);
  followUpOnceStored(sighting);
  await (await core()).ingest.add([sighting.draft], 'visit');
  await keepLinks(sighting);
}
