import { BUILT_IN_SKIP_LIST } from '@/capture/skip-list';
import { DEFAULT_SETTINGS, type Settings } from '@/library/records/settings';

const union = (a: readonly string[], b: readonly string[]): string[] => [...new Set([...a, ...b])];

/**
 * The changes that a file's settings make. A file can make Akin read less, never more: consent,
 * pause and the request switches stay as they are here, and so does every choice made here.
 */
export function mergeSettings(
  own: Partial<Settings>,
  file: Partial<Settings>,
  isLibraryEmpty: boolean,
): Partial<Settings> {
  const current = { ...DEFAULT_SETTINGS, ...own };
  const change: Partial<Settings> = {};
  if (file.blockedSites) change.blockedSites = union(current.blockedSites, file.blockedSites);
  if (file.skipList) change.skipList = union(current.skipList ?? BUILT_IN_SKIP_LIST, file.skipList);
  // In `chosen` mode the list is the consent itself.
  if (file.chosenSites && current.mode !== 'chosen') {
    change.chosenSites = union(current.chosenSites, file.chosenSites);
  }
  // A time limit would delete pages that were here before.
  const preferences = [
    'weights',
    'showLauncher',
    'collectLinks',
    ...(isLibraryEmpty ? ['keepDays'] : []),
  ];
  const adopted = Object.entries(file).filter(
    ([key]) => preferences.includes(key) && !(key in own),
  );
  return { ...change, ...Object.fromEntries(adopted) };
}
