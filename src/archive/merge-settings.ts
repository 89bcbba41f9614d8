import { BUILT_IN_SKIP_LIST } from '@/capture/skip-list';
import type { Settings, StoredSettings } from '@/library/records/settings';
import { addedRules, toSettings } from '@/library/skip-rules/own-list';

const union = (a: readonly string[], b: readonly string[]): string[] => [...new Set([...a, ...b])];

/**
 * The changes that a file's settings make. A file can make Akin read less, never more: consent,
 * pause and the request switches stay as they are here, and so does every choice made here.
 */
export function mergeSettings(
  own: StoredSettings,
  file: StoredSettings,
  isLibraryEmpty: boolean,
): Partial<Settings> {
  const current = toSettings(own);
  const change: Partial<Settings> = {};
  if (file.blockedSites) change.blockedSites = union(current.blockedSites, file.blockedSites);
  const added = addedRules(file);
  if (added.length) change.skipList = union(current.skipList ?? BUILT_IN_SKIP_LIST, added);
  // In `chosen` mode the list is the consent itself.
  if (file.chosenSites && current.mode !== 'chosen') {
    change.chosenSites = union(current.chosenSites, file.chosenSites);
  }
  // A time limit would delete pages that were here before.
  const preferences = [
    'weights',
    'showLauncher',
    'showBadge',
    'collectLinks',
    ...(isLibraryEmpty ? ['keepDays'] : []),
  ];
  const adopted = Object.entries(file).filter(
    ([key]) => preferences.includes(key) && !(key in own),
  );
  return { ...change, ...Object.fromEntries(adopted) };
}
