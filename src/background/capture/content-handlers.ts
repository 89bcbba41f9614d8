import type { ContentMessages } from '@/messages/content';
import type { Handlers } from '@/messages/serve';
import { showBadge } from '../badge';
import { core } from '../core';
import { afterExamining } from './examine';
import { keepSoon } from './keep';
import { readTab } from './read-tab';
import { placeReason, sightingReason, tabReason } from './rules';
import { setSidebar } from './sidebar';
import { noteOf } from './tab-memory';
import { mustAwaitUser, noteUnattendedPage, noteUserPresent } from './unattended';
import { toWebTab, type WebTab } from './web-tab';

type Outcome = ReturnType<ContentMessages['pageSettled']>;

/** A page that the rules keep out by its address is not even read. */
async function capture(tab: WebTab): Promise<Outcome> {
  const { state } = (await core()).library;
  const before = await state.settings();
  if (before.mode === 'off' || (await tabReason(tab, before))) {
    return { pageId: null, isFinal: true };
  }
  const sighting = await readTab(tab.id);
  await afterExamining(tab.id);
  const settings = await state.settings();
  if (sighting?.tab.address.id !== tab.address.id || settings.mode === 'off') {
    return { pageId: null, isFinal: false };
  }
  const reason = await sightingReason(sighting, settings);
  if (!reason) await keepSoon(sighting);
  return { pageId: reason ? null : sighting.draft.id, isFinal: !!sighting.extracted.truncated };
}

async function captureUnattended(tab: WebTab): Promise<Outcome> {
  if (await mustAwaitUser(tab.id)) return { pageId: null, isFinal: false, awaitsUser: true };
  const outcome = await capture(tab);
  if (outcome.pageId) await noteUnattendedPage(tab.id);
  return outcome;
}

export const contentHandlers: Handlers<Omit<ContentMessages, 'pageRead'>> = {
  async pageShown(_, from) {
    const settings = await (await core()).library.state.settings();
    const tab = toWebTab(from.tab);
    if (!tab || settings.mode === 'off') return { isOn: false, showLauncher: false };
    // Asking drops the note of the page that the tab has left.
    await noteOf(tab);
    // After the answer, whose timing a page can see and which must not depend on the library.
    setTimeout(() => showBadge(tab, { mayRank: true }).catch(console.warn));
    return { isOn: true, showLauncher: settings.showLauncher && !placeReason(tab, settings) };
  },

  async pageSettled(request, from) {
    const tab = toWebTab(from.tab);
    if (!tab) return { pageId: null, isFinal: true };
    if (request?.user === 'present') await noteUserPresent(tab.id);
    return request?.user === 'absent' ? captureUnattended(tab) : capture(tab);
  },

  sidebarWanted: (_, from) => setSidebar(from.tab!.id!, true),

  async launcherDismissed() {
    await (await core()).library.state.changeSettings(() => ({ showLauncher: false }));
  },
};
