import type { Extracted } from '@/extract/extracted';
import { SAME_VISIT_MS, type Draft } from '@/library/records/draft';
import type { PageAddress, PageRecord } from '@/library/records/page';
import { variantIn } from './variant';

const MIN_TITLE = 25;
const MIN_TEXT = 20;
const MIN_FRONT_PAGE_CARDS = 4;
/** A clock or a counter changes a page all the time, but by no more than this. */
const TRIVIAL_CHANGE = 0.02;

/** Browsers title an untitled page by its address, with whatever secret that holds. */
export function isAddressAsTitle(title: string, { site }: PageAddress): boolean {
  return /^\S*$/.test(title) && (!title || title.includes(site) || /[?#].*=/.test(title));
}

/** What is known of a PDF, or of a page that admits no script: the title of its tab. */
export function fromTabTitle(tabTitle: string): Extracted {
  const isFileName = /\.pdf$/i.test(tabTitle);
  const title = isFileName ? tabTitle.slice(0, -4).replace(/[_+-]+/g, ' ') : tabTitle;
  return { kind: 'other', title, excerpt: '', text: '', tags: [], links: [], feeds: [] };
}

/** Its text is today's teasers for other pages, and would match them all. */
function isFrontPage({ id, site }: PageAddress, { kind, links }: Extracted): boolean {
  return id === site && kind === 'other' && links.length >= MIN_FRONT_PAGE_CARDS;
}

export function visitDraft(address: PageAddress, extracted: Extracted, seenAt: number): Draft {
  const { kind, excerpt, tags, language, author, publishedAt, series, product } = extracted;
  const text = isFrontPage(address, extracted) ? '' : extracted.text;
  const title = isAddressAsTitle(extracted.title, address) ? address.id : extracted.title;
  const content = { kind, title, excerpt, tags, language, author, publishedAt, series, product };
  const variant = product && variantIn(address.url);
  return { ...address, ...content, variant, text, origin: 'visit', seenAt, read: true };
}

export function isEmpty({ kind, title, text, excerpt }: Extracted): boolean {
  return kind !== 'product' && title.length < MIN_TITLE && (text || excerpt).length < MIN_TEXT;
}

/** Whether the library has this very visit already, so that writing it again would add nothing. */
export function isUpToDate({ page, text }: PageRecord, draft: Draft): boolean {
  return (
    page.origin === 'visit' &&
    (page.readAt ?? 0) >= Math.max(draft.loadedAt ?? 0, draft.seenAt - SAME_VISIT_MS) &&
    page.title === draft.title &&
    page.url === draft.url &&
    (draft.aliases ?? []).every((alias) => page.aliases?.includes(alias)) &&
    JSON.stringify(page.product) === JSON.stringify(draft.product) &&
    Math.abs(text.length - draft.text.length) <= text.length * TRIVIAL_CHANGE
  );
}
