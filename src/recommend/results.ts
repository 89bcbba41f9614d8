import type { Page } from '@/library/records/page';

/** Why an item is listed. The interface puts it into words. */
export type Reason =
  | { type: 'same-product' }
  | { type: 'cheaper'; saving: number; currency: string }
  | { type: 'same-series'; series: string }
  | { type: 'next-in-series'; series: string }
  | { type: 'shared-terms'; terms: string[] }
  | { type: 'similar-meaning' }
  | { type: 'mentioned' }
  | { type: 'linked' }
  | { type: 'shared-tags'; tags: string[] }
  | { type: 'read-together' }
  | { type: 'because'; signal: 'like' | 'save' | 'read'; title: string }
  | { type: 'interest'; name: string }
  | { type: 'near-taste' }
  | { type: 'restored-taste' }
  | { type: 'friend'; name: string }
  | { type: 'explore' }
  | { type: 'recent' };

export interface Card {
  page: Page;
  reason: Reason;
  /** Among a page's matches: it is very likely related. */
  isSure?: true;
  verdict?: 'like' | 'dislike';
}

/** The sections for one page, in the order shown. No page is in two of them. */
export interface Matches {
  sameProduct: Card[];
  similar: Card[];
  cheaper: Card[];
  loose: Card[];
  recent: Card[];
}

/** Text cut into runs, so that highlighting needs no markup. */
export type Highlighted = { text: string; hit: boolean }[];

export interface SearchHit {
  page: Page;
  title: Highlighted;
  excerpt: Highlighted;
  /** The query's words as they were searched, if a typo in them was mended. */
  searchedFor?: string;
  verdict?: 'like' | 'dislike';
}
