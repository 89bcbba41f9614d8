import type { PageFilter } from '@/library/filter';
import type { Page } from '@/library/records/page';
import type { Signal, SignalKind } from '@/library/records/signal';
import type { Emphasis, PortableTaste } from '@/library/records/taste';
import type { ProductOffers } from '@/recommend/products/looked-at';
import type { Card, Matches, SearchHit } from '@/recommend/results';
import type { MarkedText } from '@/search/marked-text';
import type { TabRequest } from './tab';

export type { Emphasis };

export interface InterestView {
  id: string;
  name: string;
  /** Its part of the whole taste, from 0 to 1. */
  share: number;
  emphasis: Emphasis;
  /** Its place on the map, each from 0 to 1. Near means alike. */
  x: number;
  y: number;
  pageCount: number;
  examples: Pick<Page, 'id' | 'url' | 'title'>[];
}

/** Without a collection, a request is about the whole library. */
export interface Scope {
  collection?: string;
}

export interface RecommendMessages {
  /** The last unfiltered answer for the tab's page. Waits for neither the model nor the index. */
  storedMatches(request: TabRequest): Matches | null;
  moreLikeThis(request: TabRequest & { filter?: PageFilter }): Matches;
  moreLikePage(request: { id: string; filter?: PageFilter }): Matches;
  moreLikeText(request: { text: string; filter?: PageFilter }): Matches;
  /** The text chosen from the context menu, for the route `like?selection=KEY`. */
  selectedText(request: { key: string }): string | null;
  forYou(request: Scope & { filter?: PageFilter; limit: number }): Card[];
  moreForCollection(request: { collection: string; limit: number }): Card[];
  /** Of the latest products that were opened, falls in price first. */
  products(request: { limit: number }): { products: ProductOffers[]; hasMore: boolean };
  /** Null for a page that is not in the library. */
  storedText(request: { id: string; query?: string }): MarkedText | null;
  search(request: { query: string; filter?: PageFilter; limit: number }): SearchHit[];
  /** Null takes a like or a "not for me" back. */
  setVerdict(request: { ids: string[]; verdict: 'like' | 'dislike' | null }): void;
  verdictOf(request: { id: string }): 'like' | 'dislike' | null;
  openedRecommendation(request: { id: string }): void;
  recentSignals(request: { limit: number }): { signal: Signal; page: Page }[];
  undoSignal(request: { id: string; kind: SignalKind }): void;
  interests(request: Scope): { signals: number; interests: InterestView[] };
  setEmphasis(request: Scope & { interest: string; emphasis: Emphasis }): void;
  /** Null while there is no taste yet. */
  portableTaste(request: Scope): PortableTaste | null;
}
