export const PAGE_KINDS = ['article', 'product', 'other'] as const;
export type PageKind = (typeof PAGE_KINDS)[number];

export const ORIGINS = ['visit', 'history', 'bookmark', 'feed', 'link'] as const;
/** How a page came in. `bookmark` covers every kind of save, Pocket and Instapaper too. */
export type Origin = (typeof ORIGINS)[number];

export const SOURCES = [
  /** The page itself, read in a tab. */
  'visit',
  /** The page itself, fetched without its scripts. */
  'fetch',
  /** The copy of its text that another tool's export holds. */
  'saved-copy',
  /** What the user called it when saving it. */
  'bookmark',
  /** The title that the browser's history kept. */
  'history',
  /** A feed, or a link card, of the page's own site. */
  'own-feed',
  'own-card',
  /** A feed, or a link card, of another site or of an unknown one. */
  'feed',
  'card',
  /** Nobody: the words are made from the address. */
  'address',
] as const;
export type Source = (typeof SOURCES)[number];

/** Who said what a record holds. */
export interface Provenance {
  title: Source;
  /** The text, and all of `PageContent` but the title. */
  content: Source;
  /** The site of the feed that listed the page, if it is not the page's own. */
  feedSite?: string;
}

export interface Series {
  name: string;
  position?: number;
}

export interface Product {
  brand?: string;
  category?: string;
  price?: number;
  /** ISO 4217. */
  currency?: string;
  availability?: 'InStock' | 'OutOfStock';
  gtin?: string;
  /** The maker's model or part number. */
  mpn?: string;
}

/** What a page says about itself. All times in the library are milliseconds since 1970. */
export interface PageContent {
  kind: PageKind;
  title: string;
  /** The page's description, or the start of its text. */
  excerpt: string;
  tags: string[];
  /** A lower-case ISO 639 code without region. */
  language?: string;
  author?: string;
  publishedAt?: number;
  series?: Series;
  product?: Product;
}

export interface PageAddress {
  /** The same for every address of one page. */
  id: string;
  url: string;
  /** The host name without `www.`; empty when unknown. */
  site: string;
}

export interface PricePoint {
  at: number;
  price: number;
  currency?: string;
  /** The barcode, or else the part number, that the page gave with this price. */
  code?: string;
  /** The size or colour that the address chose, or empty. Version 1 did not note it. */
  variant?: string;
}

export interface Page extends PageAddress, PageContent {
  origin: Origin;
  /** Missing in rows of version 1, so read it through `provenanceOf`. */
  provenance?: Provenance;
  /** Ids of the first few pages that showed a link card for it, while a card's words stand for it. */
  seenOn?: string[];
  /** Other keys that lead to the page, from its addresses. Version 1 stored none. */
  aliases?: string[];
  addedAt: number;
  /** The last reading. A page without it is unread. */
  readAt?: number;
  /** The latest readings, oldest first. */
  visits: number[];
  /** Set on unread candidates only. */
  expiresAt?: number;
  /** The price at each of the latest visits, oldest first. */
  prices: PricePoint[];
  userTags: string[];
  /** What the user wrote about it in the tool that it was imported from. */
  note?: string;
  /** Ids of the collections that hold the page. */
  collections: string[];
}

/** A page with all that is stored for it. */
export interface PageRecord {
  page: Page;
  text: string;
  vector: Float32Array;
  /** The name of the model that made the vector. */
  model: string;
}
