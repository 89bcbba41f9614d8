import { skipReasonOf } from '@/capture/skip-reason';
import type { Settings } from '@/library/records/settings';
import type { SkipReason } from '@/messages/tab';
import type { Sighting } from './read-tab';
import { noteOf } from './tab-memory';
import type { WebTab } from './web-tab';

/** What keeps Akin away from a tab altogether, launcher included. */
export function placeReason(tab: WebTab, settings: Settings): SkipReason | undefined {
  if (tab.isPrivate) return 'private-window';
  return skipReasonOf(tab.rawUrl, settings);
}

/** What keeps a tab's page out, as far as is known without reading it. */
export async function tabReason(tab: WebTab, settings: Settings): Promise<SkipReason | undefined> {
  const { choice } = await noteOf(tab);
  return (
    placeReason(tab, settings) ??
    (choice === 'forgotten' ? 'forgotten' : settings.paused ? 'paused' : undefined)
  );
}

export async function sightingReason(
  { tab, draft, objection }: Sighting,
  settings: Settings,
): Promise<SkipReason | undefined> {
  return (await tabReason(tab, settings)) ?? skipReasonOf(draft.url, settings) ?? objection;
}
