import { expect, it } from 'vitest';
import { aDraft } from '@@/tests/support/builders';
import { mergeDraft, signalOf } from './merge-draft';

const HOUR = 3_600_000;
const link = aDraft('a', { origin: 'link', read: false, expiresAt: 9000, text: 'Teaser' });
const bookmark = aDraft('a', { origin: 'bookmark', read: false, userTags: ['later'] });
const visit = aDraft('a', { title: 'Real', text: 'Body', seenAt: HOUR });
const after = (...drafts) => drafts.reduce((stored, draft) => mergeDraft(draft, stored), undefined);

it('makes a candidate a full record once it is read', () => {
  expect(after(link, visit)).toMatchObject({
    text: 'Body',
    page: { title: 'Real', origin: 'visit', readAt: HOUR, addedAt: 1000, expiresAt: undefined },
  });
});

it('lets no link or import undo a visit', () => {
  expect(after(visit, link, bookmark)).toMatchObject({
    text: 'Body',
    page: {
      title: 'Real',
      origin: 'visit',
      readAt: HOUR,
      expiresAt: undefined,
      userTags: ['later'],
    },
  });
});

it('keeps a bookmark unread and for good, whichever came first', () => {
  const kept = { origin: 'bookmark', readAt: undefined, expiresAt: undefined };
  expect(after(link, bookmark).page).toMatchObject(kept);
  expect(after(bookmark, link).page).toMatchObject(kept);
});

it('keeps one price for each visit', () => {
  const offer = (seenAt, price) => aDraft('a', { seenAt, product: { price, currency: 'EUR' } });
  const { page } = after(offer(0, 20), offer(HOUR, 19), offer(HOUR + 5000, 18));
  expect(page.prices.map((point) => point.price)).toEqual([20, 18]);
  expect(page.visits).toEqual([0, HOUR]);
});

it('counts a return as a revisit, but not a reload', () => {
  const first = after(visit);
  const signalAt = (seenAt) => {
    const draft = { ...visit, seenAt };
    return signalOf(draft, first.page, mergeDraft(draft, first).page);
  };
  expect(signalAt(HOUR + 5000)).toBeUndefined();
  expect(signalAt(5 * HOUR)).toMatchObject({ kind: 'revisit', amount: 1 });
});

it('keeps a price that changes between two loads, however close they are', () => {
  const sightings = [
    { loadedAt: 100, seenAt: 200, product: { price: 25 } },
    { loadedAt: 100, seenAt: 300, product: { price: 20 } },
    { loadedAt: 400, seenAt: 500, product: { price: 18 } },
    { loadedAt: 600, seenAt: 700, product: { price: 18 } },
  ];
  const { page } = after(...sightings.map((fields) => aDraft('a', fields)));
  expect(page.prices.map((point) => point.price)).toEqual([20, 18]);
  expect(page).not.toHaveProperty('loadedAt');
});
