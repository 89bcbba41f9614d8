/** How much of a page is read. What lies beyond is left out, and the result is `truncated`. */
export const READ_LIMITS = {
  nodes: 30_000,
  characters: 400_000,
  depth: 300,
  /** Characters of JSON-LD, over all its scripts. */
  structuredData: 1_000_000,
  /** `meta`, `link` and JSON-LD elements, each. */
  declarations: 500,
} as const;

/** The most characters, or items, that a field of the result holds. */
export const FIELD_LIMITS = {
  text: 100_000,
  title: 300,
  excerpt: 300,
  /** An author, tag, series, brand, category or part number. */
  name: 100,
  url: 2048,
  tags: 12,
  links: 60,
  feeds: 8,
} as const;
