import { z } from 'zod/mini';
import { ORIGINS, PAGE_KINDS, SOURCES, type Page, type PageContent } from './page';

type Schema<Value> = z.ZodMiniType<Value>;
type Shape<Fields> = { [Field in keyof Required<Fields>]: Schema<Fields[Field]> };

/** What is done with text and with optional details, which depends on where a page comes from. */
export interface FieldRules {
  text: Schema<string>;
  texts: Schema<string[]>;
  /** `isWellFormed` is asked of what a tab sends. Feeds and older releases stored other forms. */
  detail<Value>(
    schema: Schema<Value>,
    isWellFormed?: (value: Value) => boolean,
  ): Schema<Value | undefined>;
}

/** Further from 1970 than this, a `Date` is invalid. */
const MAX_TIME = 8e15;

/** The one definition of a page's content, for the library, exports and what a tab sends. */
export function contentShape({ text, texts, detail }: FieldRules): Shape<PageContent> {
  return {
    kind: z.enum(PAGE_KINDS),
    title: text,
    excerpt: text,
    tags: texts,
    language: detail(text, (code) => /^[a-z]{2,3}$/.test(code)),
    author: detail(text),
    publishedAt: detail(z.number(), (time) => Math.abs(time) <= MAX_TIME),
    series: detail(z.object({ name: text, position: detail(z.number()) })),
    product: detail(
      z.object({
        brand: detail(text),
        category: detail(text),
        price: detail(z.number(), (price) => price >= 0),
        currency: detail(text, (code) => /^[A-Z]{3}$/.test(code)),
        availability: detail(z.enum(['InStock', 'OutOfStock'])),
        gtin: detail(text),
        mpn: detail(text),
      }),
    ),
  };
}

const { array, object, optional } = z;
const [text, number, source] = [z.string(), z.number(), z.enum(SOURCES)];
const texts = array(text);

export const STORED_PAGE: Schema<Page> = object({
  ...contentShape({ text, texts, detail: (schema) => optional(schema) }),
  id: text,
  url: text,
  site: text,
  origin: z.enum(ORIGINS),
  provenance: optional(object({ title: source, content: source, feedSite: optional(text) })),
  seenOn: optional(texts),
  aliases: optional(texts),
  addedAt: number,
  readAt: optional(number),
  expiresAt: optional(number),
  visits: array(number),
  prices: array(
    object({
      at: number,
      price: number,
      currency: optional(text),
      code: optional(text),
      variant: optional(text),
    }),
  ),
  userTags: texts,
  note: optional(text),
  collections: texts,
} satisfies Shape<Page>);
