import { browser } from 'wxt/browser';
import { coalesced } from '@/common/coalesced';
import { isContentScript, isFromWebPage } from '@/messages/senders';
import { serve } from '@/messages/serve';
import { showAllBadges } from '../badge';
import { core } from '../core';
import { atSessionStart } from '../session-start';
import { contentHandlers } from './content-handlers';
import { dropFollowUps, followUpStoredVisits } from './follow-up';
import { readingHandlers } from './reading-time';
import { toggleSidebar } from './sidebar';
import { openLibrary, tabHandlers } from './tab-handlers';
import { noteForgotten } from './tab-memory';
import { reachOpenTabs, tellAll } from './watchers';

const refreshBadges = coalesced(showAllBadges);

async function followLibrary(): Promise<void> {
  (await core()).library.onChange(({ topic, forgotten }) => {
    if (forgotten?.length) {
      void noteForgotten(forgotten);
      dropFollowUps(forgotten);
    }
    if (topic === 'pages') followUpStoredVisits().catch(console.warn);
    // A tooltip may name a page that was forgotten, or whose site is blocked now.
    if (forgotten?.length || topic === 'settings') refreshBadges();
    if (topic === 'settings') void tellAll({ order: 'settings-changed' });
  });
}

export function startCapture(): void {
  serve(tabHandlers);
  serve(contentHandlers, isContentScript);
  serve(readingHandlers, isFromWebPage);
  browser.runtime.onInstalled.addListener(({ reason }) => {
    if (reason === 'install') void openLibrary();
  });
  browser.commands.onCommand.addListener((command, tab) => {
    if (command === 'toggle-sidebar' && tab?.id !== undefined) void toggleSidebar(tab.id);
  });
  browser.permissions.onAdded.addListener(({ origins }) => {
    if (origins?.length) void reachOpenTabs();
  });
  atSessionStart('tabs', reachOpenTabs);
  void followLibrary();
}
