export interface Settings {
  /** Nothing is read while this is `off`. */
  mode: 'off' | 'all' | 'chosen';
  paused: boolean;
  /** The sites that are read in `chosen` mode. */
  chosenSites: string[];
  blockedSites: string[];
  /** The built-in rules with the user's changes; null if there are no changes. */
  skipList: string[] | null;
  showLauncher: boolean;
  showBadge: boolean;
  collectLinks: boolean;
  weights: { content: number; personal: number; collaborative: number };
  /** Null keeps pages for good. */
  keepDays: number | null;
  /** One switch for each kind of request that Akin can make. One that is absent is off. */
  requests: {
    feeds: boolean;
    pageText: boolean;
    backup: boolean;
    pictures?: boolean;
    sync?: boolean;
  };
}

/** What the user has changed. */
export interface StoredSettings extends Partial<Settings> {
  /** The built-in rules when `skipList` was saved. The user's changes are the difference. */
  skipListBase?: readonly string[];
}

export const DEFAULT_SETTINGS: Settings = {
  mode: 'off',
  paused: false,
  chosenSites: [],
  blockedSites: [],
  skipList: null,
  showLauncher: true,
  showBadge: true,
  collectLinks: true,
  weights: { content: 0.4, personal: 0.35, collaborative: 0.25 },
  keepDays: null,
  requests: { feeds: false, pageText: false, backup: false },
};
