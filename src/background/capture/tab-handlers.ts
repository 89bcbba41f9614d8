import { browser } from 'wxt/browser';
import { addressOf } from '@/capture/address';
import { BUILT_IN_SKIP_LIST } from '@/capture/skip-list';
import { AkinError } from '@/common/errors';
import { isSidePanel } from '@/messages/senders';
import type { Handlers } from '@/messages/serve';
import type { TabMessages, TabState } from '@/messages/tab';
import { core } from '../core';
import { forgetPages } from '../library/forget';
import { afterExamining } from './examine';
import { keepNow } from './keep';
import { readTab, type Sighting } from './read-tab';
import { openPopup, setSidebar } from './sidebar';
import { noteForgotten, setNote } from './tab-memory';
import { passingStateOf, stateOf } from './tab-state';
import { requestedTab, unreadable, type WebTab } from './web-tab';

export async function openLibrary(route?: string): Promise<void> {
  const hash = route ? `#/${route}` : '';
  await browser.tabs.create({ url: browser.runtime.getURL('/library.html') + hash });
}

/** Does something with the tab's page, and returns how the tab stands afterwards. */
async function act(
  tab: WebTab | undefined,
  action: (sighting: Sighting) => Promise<unknown>,
): Promise<TabState> {
  const { mode } = await (await core()).library.state.settings();
  const sighting = tab && mode !== 'off' ? await readTab(tab.id) : undefined;
  if (sighting) {
    await afterExamining(sighting.tab.id);
    await action(sighting);
    await afterExamining(sighting.tab.id);
  }
  return stateOf(tab);
}

export const tabHandlers: Handlers<TabMessages> = {
  tabState: async (request, from) =>
    (isSidePanel(from) ? passingStateOf : stateOf)(await requestedTab(request, from)),

  saveTab: async (request, from) =>
    act(await requestedTab(request, from), async (sighting) => {
      await setNote(sighting.tab, { choice: 'saved' });
      await keepNow(sighting);
    }),

  forgetTab: async (request, from) =>
    act(await requestedTab(request, from), async ({ tab, draft }) => {
      const ids = [...new Set([draft.id, tab.address.id])];
      await noteForgotten(ids);
      // Had a visit under the address's id been of this page, the draft would have that id.
      const [other] = await (await core()).library.pages([tab.address.id]);
      const isOtherPage = !!other && (other.origin === 'visit' || other.url !== tab.address.url);
      await forgetPages({ ids: isOtherPage ? [draft.id] : ids });
    }),

  async blockSite({ site: typed, purge }) {
    const site = (addressOf(typed) ?? addressOf(`https://${typed}`))?.site;
    if (!site) throw new AkinError('INVALID_SITE', `“${typed}” is not the name of a site.`);
    const { state } = (await core()).library;
    await state.changeSettings(({ blockedSites }) => ({
      blockedSites: [...new Set([...blockedSites, site])],
    }));
    return { forgotten: purge ? await forgetPages({ filter: { site } }) : 0 };
  },

  async setSidebar(request, from) {
    const tab = await requestedTab(request, from);
    if (!tab) throw unreadable();
    await setSidebar(tab.id, request.open);
  },

  async openPopup(request, from) {
    const tab = await requestedTab(request, from);
    if (!tab) throw unreadable();
    await openPopup(tab.id);
  },

  openLibrary: ({ route }) => openLibrary(route),

  builtInSkipList: () => [...BUILT_IN_SKIP_LIST],
};
