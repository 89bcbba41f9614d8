import { searchedWords } from '@/capture/search-address';
import type { SkipReason, TabState } from '@/messages/tab';
import { core } from '../core';
import { examineTab, skipped, type Examined } from './examine';
import { readTab } from './read-tab';
import { placeReason, sightingReason } from './rules';
import { noteOf } from './tab-memory';
import type { WebTab } from './web-tab';

function toState(examined: Examined, tab: WebTab | undefined): TabState {
  if (examined.status !== 'read') return examined;
  const { record, feeds, reason } = examined;
  const { page } = record;
  if (!reason) return { status: 'saved', page, feeds };
  const query = reason === 'skip-list' ? searchedWords(new URL(tab!.rawUrl)) : undefined;
  return { status: 'skipped', page, feeds, reason, query };
}

/** Reads the tab at once, and stores its page if the rules allow. */
export async function stateOf(tab: WebTab | undefined): Promise<TabState> {
  return toState(await examineTab(tab), tab);
}

/** Why a view that only follows the tab may not read it. Saving the page by hand lifts that. */
export async function leftAloneReason(tab: WebTab): Promise<SkipReason | undefined> {
  if ((await noteOf(tab)).choice === 'saved') return undefined;
  return placeReason(tab, await (await core()).library.state.settings(), 'product');
}

/** For a view that the user did not open on this very page. It stores nothing. */
export async function passingStateOf(tab: WebTab | undefined): Promise<TabState> {
  const { library, ingest } = await core();
  const settings = await library.state.settings();
  if (settings.mode === 'off') return { status: 'off' };
  if (!tab) return { status: 'unreadable' };
  const barred = await leftAloneReason(tab);
  if (barred) return { status: 'left-alone', reason: barred, site: tab.address.site };
  const sighting = await readTab(tab.id);
  if (!sighting) return { status: 'unreadable' };
  const reason = await sightingReason(sighting, settings);
  if (reason) return toState(await skipped(sighting, reason), tab);
  const { draft, extracted } = sighting;
  const [page] = await library.pages([draft.id]);
  // A page that is stored at its last visit's price waits too.
  return page?.origin === 'visit' && page.product?.price === draft.product?.price
    ? { status: 'saved', page, feeds: extracted.feeds }
    : { status: 'waiting', page: (await ingest.preview(draft)).page, feeds: extracted.feeds };
}
