import { cut, withoutMarkup } from './plain-text';

/** A schema.org item, from JSON-LD or microdata. Any property may hold anything. */
export type Thing = Record<string, unknown>;

const MAX_VALUES = 200;
const MAX_VALUE_LENGTH = 10_000;

export const isThing = (value: unknown): value is Thing =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const listOf = (value: unknown): unknown[] =>
  Array.isArray(value) ? value.slice(0, MAX_VALUES).flat() : [value];

export const thingsIn = (value: unknown): Thing[] => listOf(value).filter(isThing);

/** The texts of a property. A nested item stands for its name. */
export function textsIn(value: unknown): string[] {
  return listOf(value)
    .map((item) => (isThing(item) ? listOf(item.name ?? item['@value'])[0] : item))
    .filter((item) => typeof item === 'string' || typeof item === 'number')
    .map((item) => withoutMarkup(cut(String(item), MAX_VALUE_LENGTH)).trim())
    .filter(Boolean);
}

export const textIn = (value: unknown): string | undefined => textsIn(value)[0];

export function hasType(thing: Thing, types: RegExp): boolean {
  return listOf(thing['@type']).some(
    (type) => typeof type === 'string' && types.test(type.slice(-60).replace(/^.*[/:]/, '')),
  );
}

/** The types of item that have an author, a date and keywords. */
export const WORKS =
  /Article$|Posting$|^(VideoObject|Recipe|Review|Report|Question|PodcastEpisode)$/;
