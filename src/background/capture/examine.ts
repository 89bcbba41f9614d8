import type { FeedLink } from '@/extract/extracted';
import { toFailure } from '@/common/errors';
import type { PageRecord } from '@/library/records/page';
import type { SkipReason } from '@/messages/tab';
import { core } from '../core';
import { keepNow } from './keep';
import { readTab, type Sighting } from './read-tab';
import { sightingReason } from './rules';
import { noteOf } from './tab-memory';
import type { WebTab } from './web-tab';

export type Examined =
  | { status: 'off' | 'unreadable' }
  | { status: 'read'; record: PageRecord; feeds: FeedLink[]; reason?: SkipReason };

/** The user set these, and wants to see them hold even on a page that is in the library. */
const USERS_OWN: SkipReason[] = ['paused', 'blocked'];

const running = new Map<number, { url: string; examined: Promise<Examined> }>();

export async function skipped(sighting: Sighting, reason: SkipReason): Promise<Examined> {
  const { library, ingest } = await core();
  const { tab, draft, extracted } = sighting;
  const [stored] = await library.fetch([draft.id]);
  const read = { status: 'read', feeds: extracted.feeds } as const;
  if (stored?.page.origin !== 'visit') {
    return { ...read, record: await ingest.preview(draft), reason };
  }
  // It was saved by hand, or before the paywall came down.
  const isShown = USERS_OWN.includes(reason) && (await noteOf(tab)).choice !== 'saved';
  return { ...read, record: stored, reason: isShown ? reason : undefined };
}

async function examine(tab: WebTab): Promise<Examined> {
  const { library, ingest } = await core();
  const sighting = await readTab(tab.id);
  if (!sighting) return { status: 'unreadable' };
  const settings = await library.state.settings();
  if (settings.mode === 'off') return { status: 'off' };
  const reason = await sightingReason(sighting, settings);
  if (reason) return skipped(sighting, reason);
  let record: PageRecord | undefined;
  try {
    record = await keepNow(sighting);
  } catch (error) {
    if (toFailure(error).code === 'STORAGE_FULL') return skipped(sighting, 'disk-full');
    throw error;
  }
  if (!record && (await noteOf(tab)).choice === 'forgotten') return skipped(sighting, 'forgotten');
  // Without a record, another tab's sighting of the same page has taken its place in the queue.
  const { draft, extracted } = sighting;
  return {
    status: 'read',
    record: record ?? (await ingest.preview(draft)),
    feeds: extracted.feeds,
  };
}

/** Reads a tab at once and stores its page if the rules allow. Calls that overlap share the work. */
export async function examineTab(tab: WebTab | undefined): Promise<Examined> {
  if ((await (await core()).library.state.settings()).mode === 'off') return { status: 'off' };
  if (!tab) return { status: 'unreadable' };
  const shared = running.get(tab.id);
  if (shared?.url === tab.rawUrl) return shared.examined;
  const own = { url: tab.rawUrl, examined: examine(tab) };
  running.set(tab.id, own);
  try {
    return await own.examined;
  } finally {
    if (running.get(tab.id) === own) running.delete(tab.id);
  }
}

/** Reads a tab and stores nothing. */
export async function previewTab(tab: WebTab | undefined): Promise<Examined> {
  const { library, ingest } = await core();
  if ((await library.state.settings()).mode === 'off') return { status: 'off' };
  const sighting = tab && (await readTab(tab.id));
  if (!sighting) return { status: 'unreadable' };
  const [stored] = await library.fetch([sighting.draft.id]);
  const record = stored?.page.origin === 'visit' ? stored : await ingest.preview(sighting.draft);
  return { status: 'read', record, feeds: sighting.extracted.feeds };
}

/** Resolves once no view is waiting for the tab, so that what follows sees that work done. */
export async function afterExamining(tabId: number): Promise<void> {
  await running.get(tabId)?.examined.catch(() => undefined);
}
