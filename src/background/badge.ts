import { browser } from 'wxt/browser';
import { formatPrice } from '@/common/format-price';
import { t } from '@/messages/text';
import { worthAClick, type Findings, type Saving } from '@/recommend/worth-a-click';
import { placeReason } from './capture/rules';
import { noteOf } from './capture/tab-memory';
import { openWebTabs, type WebTab } from './capture/web-tab';
import { core } from './core';
import { giveWay } from './give-way';
import { prepareMatches, storedMatches } from './recommend/stored-matches';

const COLOURS = { match: '#176356', saving: '#a3480a', text: '#ffffff' };
const NOTHING: Findings = { sure: [] };
const MAX_TITLE = 70;

const percent = ({ share }: Saving): string => `${Math.min(99, Math.round(share * 100))}%`;
const money = ({ amount, currency }: Saving): string => formatPrice(amount, currency);

function textOf({ fall, cheaper, sure }: Findings): string {
  if (fall) return `↓${percent(fall)}`;
  return cheaper ? `−${percent(cheaper)}` : String(sure.length || '');
}

function tooltipOf({ fall, cheaper, sure }: Findings): string {
  const title = sure[0]?.title ?? '';
  const named = title.length > MAX_TITLE ? `${title.slice(0, MAX_TITLE)}…` : title;
  return [
    t('appName'),
    fall && t('priceDown', money(fall)),
    cheaper && t('badgeCheaper', money(cheaper), cheaper.site),
    sure.length && t(sure.length > 1 ? 'badgeMatches' : 'badgeMatch', named, sure.length - 1),
  ]
    .filter(Boolean)
    .join('\n');
}

async function findingsFor(tab: WebTab, mayRank: boolean): Promise<Findings> {
  const { library } = await core();
  const settings = await library.state.settings();
  const isQuiet = !settings.showBadge || settings.mode === 'off' || settings.paused;
  if (isQuiet || placeReason(tab, settings, 'product')) return NOTHING;
  const [page] = await library.pages([(await noteOf(tab)).pageId ?? tab.address.id]);
  if (!page) return NOTHING;
  // Forgetting clears all stored matches, and a product may have been opened in another shop since.
  const isStale =
    mayRank &&
    page.origin === 'visit' &&
    (page.kind === 'product' || !(await storedMatches(page.id)));
  if (isStale) await giveWay().then(() => prepareMatches(page.id));
  return worthAClick(page, await storedMatches(page.id), Date.now());
}

/** Marks the toolbar for one tab, from the stored matches. No page can see the badge. */
export async function showBadge(tab: WebTab, { mayRank = false } = {}): Promise<void> {
  const [findings, tabId, { action }] = [await findingsFor(tab, mayRank), tab.id, browser];
  const color = findings.fall || findings.cheaper ? COLOURS.saving : COLOURS.match;
  // The tab may have closed or moved on meanwhile.
  if ((await browser.tabs.get(tabId).catch(() => undefined))?.url !== tab.rawUrl) return;
  await Promise.allSettled([
    action.setBadgeBackgroundColor({ tabId, color }),
    action.setBadgeTextColor({ tabId, color: COLOURS.text }),
    action.setTitle({ tabId, title: tooltipOf(findings) }),
    action.setBadgeText({ tabId, text: textOf(findings) }),
  ]);
}

export async function showAllBadges(): Promise<void> {
  for (const tab of await openWebTabs()) await showBadge(tab);
}
