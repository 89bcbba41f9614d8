import { LibraryError } from './errors';
import { MODEL } from './model';
import { ORIGINS, PAGE_KINDS, type Page, type PageRecord } from './records/page';

export const MAX_ID_LENGTH = 2048;

export function checkIds(ids: readonly unknown[]): void {
  for (const id of ids) {
    if (typeof id === 'string' && id.trim() && id.length <= MAX_ID_LENGTH) continue;
    const shown = JSON.stringify(String(id).slice(0, 60));
    const rule = `An id is a string of 1 to ${MAX_ID_LENGTH} characters`;
    throw new LibraryError('INVALID_ID', `${rule}; ${shown} is not.`);
  }
}

export function checkVector(vector: ArrayLike<number>, owner: string, length?: number): void {
  if (length !== undefined && vector?.length !== length) {
    const found = `The vector of ${owner} has ${vector?.length ?? 0} values`;
    throw new LibraryError('DIMENSION_MISMATCH', `${found} instead of ${length}.`);
  }
  const values = Array.from(vector ?? []);
  const bad = values.findIndex((x) => typeof x !== 'number' || !Number.isFinite(Math.fround(x)));
  if (bad >= 0) {
    throw new LibraryError('INVALID_VECTOR', `Value ${bad} of ${owner} is ${values[bad]}.`);
  }
  if (!values.some(Math.fround)) {
    throw new LibraryError('INVALID_VECTOR', `The vector of ${owner} has no direction.`);
  }
}

const isText = (value: unknown): boolean => typeof value === 'string';
const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const isOptionalTime = (value: unknown): boolean => value === undefined || Number.isFinite(value);

const FIELD_TESTS: { [Field in keyof Page]?: (value: unknown) => boolean } = {
  url: isText,
  site: isText,
  title: isText,
  excerpt: isText,
  kind: (value) => PAGE_KINDS.some((kind) => kind === value),
  origin: (value) => ORIGINS.some((origin) => origin === value),
  addedAt: Number.isFinite,
  readAt: isOptionalTime,
  expiresAt: isOptionalTime,
  visits: Array.isArray,
  prices: Array.isArray,
  tags: isTexts,
  userTags: isTexts,
  collections: isTexts,
};

export function checkPage(page: Page): void {
  checkIds([page?.id]);
  for (const [field, isValid] of Object.entries(FIELD_TESTS)) {
    if (isValid(page[field as keyof Page])) continue;
    throw new LibraryError('INVALID_PAGE', `The ${field} of ${page.id} is missing or malformed.`);
  }
}

export function checkRecords(records: readonly PageRecord[]): void {
  const seen = new Set<string>();
  for (const { page, text, vector, model } of records) {
    checkPage(page);
    if (seen.has(page.id))
      throw new LibraryError('INVALID_ID', `${page.id} is in the batch twice.`);
    seen.add(page.id);
    if (!isText(text) || !isText(model)) {
      throw new LibraryError('INVALID_PAGE', `${page.id} lacks its text or its model's name.`);
    }
    checkVector(vector, page.id, model === MODEL.name ? MODEL.dimensions : undefined);
  }
}
