import type { Extracted } from '@/extract/extracted';

export const OBJECTIONS = ['sensitive-field', 'noindex', 'empty'] as const;

/** What the reader script finds in a tab. */
export interface Reading {
  /** Only to tell whether the tab has moved on since. The address comes from the browser. */
  url: string;
  /** Where the document was loaded. It differs from `url` after single-page navigation. */
  loadedUrl: string;
  loadedAt: number;
  /** The browser loaded it again: a restored or discarded tab, a reload, or Back. */
  isReloaded?: boolean;
  /** The address's fragment names an element of the page, so it is no route. */
  isAnchor?: boolean;
  /** Where the document was before it changed its address but not what it shows. */
  firstUrl?: string;
  /** What in the page itself says that it must not be kept. */
  objection?: (typeof OBJECTIONS)[number];
  /** Missing for a PDF, whose text no script can reach. */
  extracted?: Extracted;
}

/** What the picture script finds in a tab. */
export interface PagePicture {
  /** Only to tell whether the tab has moved on since. */
  url: string;
  /** A small copy, if the page's scripts could read the picture too. */
  data?: string;
  /** Otherwise where it could be fetched. */
  source?: string;
}
