import type { FeedLink } from '@/extract/extracted';
import type { Page } from '@/library/records/page';

/** The popup names its tab. The sidebar names none: it is about the tab that it is in. */
export interface TabRequest {
  tabId?: number;
}

export type SkipReason =
  | 'paused'
  | 'forgotten'
  | 'blocked'
  | 'not-chosen'
  | 'private-window'
  | 'local-address'
  | 'sensitive-field'
  | 'noindex'
  | 'skip-list'
  | 'paywall'
  | 'error'
  | 'bot-check'
  | 'private'
  | 'empty'
  | 'disk-full';

export type TabState =
  | { status: 'off' }
  /** A browser page, a store page or anything else that extensions cannot read. */
  | { status: 'unreadable' }
  /** Only for the side panel, which reads no tab that the rules keep Akin out of. */
  | { status: 'left-alone'; reason: SkipReason; site: string }
  /** Only for the side panel, which stores nothing: the page is kept once it has been in view. */
  | { status: 'waiting'; page: Page; feeds: FeedLink[] }
  | { status: 'saved'; page: Page; feeds: FeedLink[] }
  | {
      status: 'skipped';
      page: Page;
      feeds: FeedLink[];
      reason: SkipReason;
      /** On a page of search results, what was searched for. */
      query?: string;
    };

export interface TabMessages {
  /** Reads the tab at once, and stores its page if the rules allow. */
  tabState(request: TabRequest): TabState;
  /** Stores the page whatever the rules say. */
  saveTab(request: TabRequest): TabState;
  forgetTab(request: TabRequest): TabState;
  blockSite(request: { site: string; purge: boolean }): { forgotten: number };
  setSidebar(request: TabRequest & { open: boolean }): void;
  /** Opens the popup for the tab: on the toolbar, or else in a window of its own. */
  openPopup(request: TabRequest): void;
  /** Opens `library.html` at a route such as `settings` or `search?q=rye`. */
  openLibrary(request: { route: string }): void;
  builtInSkipList(): string[];
}
