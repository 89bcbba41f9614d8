import type { PageContent } from '@/library/records/page';

/** An article or product card that links to another page. */
export interface LinkCard extends PageContent {
  url: string;
}

export interface FeedLink {
  url: string;
  title: string;
}

/** What `extractPage(document, url)` returns. Plain JSON, and as untrusted as the page. */
export interface Extracted extends PageContent {
  text: string;
  /** As the page names it, made absolute; capture decides whether to honour it. */
  canonicalUrl?: string;
  /** Set when the page stands in front of the content instead of being it. */
  barrier?: 'paywall' | 'error' | 'bot-check';
  /** The page was larger than the limits, and only its start was read. */
  truncated?: boolean;
  links: LinkCard[];
  feeds: FeedLink[];
}
