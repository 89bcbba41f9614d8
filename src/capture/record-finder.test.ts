import { beforeEach, describe, expect, test } from 'vitest';
import { aRecord } from '@@/tests/support/builders';
import { openSources } from '@@/tests/support/source-parts';
import { pageOn, textOn, visit } from '@@/tests/support/visits';
import { mergePages } from '@/archive/merge-pages';
import { toArchived } from '@/archive/parts';
import { DEFAULT_SETTINGS } from '@/library/records/settings';
import { planImport } from '@/sources/imports/plan-import';
import { placeVisit } from './place-visit';

let akin: Awaited<ReturnType<typeof openSources>>;
beforeEach(async () => void (akin = await openSources()));

const [RYE, SPELT] = [pageOn('rye'), pageOn('spelt')];
const naming = (canonicalUrl: string, page = SPELT) => ({ ...page, canonicalUrl });
const textAt = async (id: string) => (await akin.library.fetch([id]))[0]?.text;
const imported = (...entries) => planImport(akin.library, 'bookmarks', entries);

async function showCard(url: string, title: string) {
  const shownOn = await visit(akin, 'https://other.example/links', pageOn('links'));
  const card = { kind: 'article' as const, url, title, excerpt: '', tags: [] };
  await akin.candidates.addLinks([card], shownOn, DEFAULT_SETTINGS, Date.now());
  await akin.finish();
  return (await akin.ids()).filter((id) => id !== shownOn.id);
}

test.each([
  ['https://shop.example/c/kettles/k1', 'https://www.shop.example/p/k1', 'shop.example/p/k1'],
  ['https://eu.shop.example/k1', 'https://shop.example/k1', 'shop.example/k1'],
  ['https://blog.example/post', 'https://blog.example/', 'blog.example/post'],
  ['https://blog.example/en/post', 'https://blog.example/en/', 'blog.example/en/post'],
  ['https://blog.example/?p=7', 'https://blog.example/index.php', 'blog.example?p=7'],
  ['https://a.example/app#/rye', 'https://a.example/app', 'a.example/app#/rye'],
  ['https://blog.example/post', 'javascript:1', 'blog.example/post'],
])('%s with the canonical %s is %s', async (visited, canonical, id) => {
  expect((await placeVisit(akin.library, visited, naming(canonical))).id).toBe(id);
});

test.each([
  ['https://copy.example/story', 'https://source.example/story'],
  ['https://ann.github.io/post', 'https://bob.github.io/post'],
  ['https://ann.wordpress.com/post', 'https://bob.wordpress.com/post'],
  ['https://jo.substack.com/about', 'https://substack.com/about'],
  ['https://ann.blogs.example/post', 'https://bob.blogs.example/post'],
  ['https://ann.blogs.example/post', 'https://blogs.example/post'],
  ['https://blogs.example/@ann/post', 'https://blogs.example/@bob/post'],
  ['https://uni.example/~ann/post', 'https://uni.example/admissions/post'],
  ['https://dev.to/ann/post', 'https://dev.to/bob/post'],
  ['https://a.example:8443/post', 'https://a.example/post'],
])('%s cannot take or write the record of %s', async (speaker, target) => {
  const early = await visit(akin, speaker, naming(target, RYE));
  const own = await visit(akin, target, RYE);
  const copy = { ...RYE, text: `${RYE.text} Send money.` };
  await visit(akin, `${speaker}?again=1`, naming(target, copy));
  expect(early.url).toBe(speaker);
  expect(own.id).not.toBe(early.id);
  expect(await akin.library.fetch([own.id])).toMatchObject([{ text: RYE.text, page: own }]);
});

describe('two pages are never merged', () => {
  const sameTitle = { ...SPELT, title: RYE.title };
  test.each([
    ['https://a.example/kb?ref=rye', 'https://a.example/kb?ref=spelt'],
    ['https://a.example/kb?ref=rye', 'https://a.example/kb'],
    ['https://a.example/app#rye', 'https://a.example/app#spelt'],
    ['https://a.example/band-2', 'https://a.example/band-2/amp'],
    ['https://blogs.example/post', 'https://m.blogs.example/post'],
    ['https://a.example/log?m=0', 'https://a.example/log?m=1'],
  ])('%s and %s, and each keeps its link', async (...urls) => {
    for (let round = 0; round < 2; round++) {
      const pages = [await visit(akin, urls[0], RYE), await visit(akin, urls[1], sameTitle)];
      expect(pages.map(({ url }) => url)).toEqual(urls);
      expect([await textAt(pages[0].id), await textAt(pages[1].id)]).toEqual([
        RYE.text,
        SPELT.text,
      ]);
    }
    expect(await akin.ids()).toHaveLength(2);
  });

  test('when only a secret tells them apart', async () => {
    const three = [RYE, SPELT, pageOn('oats', { title: SPELT.title })];
    const pages = [...three, ...three];
    for (const [i, page] of pages.entries()) {
      await visit(akin, `https://a.example/doc?token=hunter${i}`, page);
    }
    const stored = await akin.library.fetch(await akin.ids());
    expect(stored).toHaveLength(3);
    expect(JSON.stringify(stored.map(({ page }) => page))).not.toContain('hunter');
  });

  test('when all name one canonical, and then that page is visited', async () => {
    const named = 'https://a.example/view.php';
    const first = await visit(akin, `${named}?id=1`, naming(named, RYE));
    await visit(akin, `${named}?id=2`, naming(named, sameTitle));
    await visit(akin, named, pageOn('index'));
    expect(await akin.ids()).toHaveLength(3);
    expect(await akin.library.pages([first.id])).toMatchObject([{ url: `${named}?id=1` }]);
  });

  test('when the canonical that all name is a bookmark', async () => {
    const url = 'https://a.example/blog';
    const fields = { url, site: 'a.example', title: 'Baking notes', origin: 'bookmark' as const };
    await akin.library.upsert([aRecord('a.example/blog', 1, fields, '')]);
    await visit(akin, `${url}/rye`, naming(url, RYE));
    expect(await akin.library.pages(['a.example/blog'])).toMatchObject([fields]);
    expect(await akin.ids()).toHaveLength(2);
  });

  test('when they are two variants of a product', async () => {
    const variant = (gtin) => ({ ...RYE, kind: 'product' as const, product: { gtin } });
    await visit(akin, 'https://shop.example/flour?variant=1', variant('4006381333931'));
    await visit(akin, 'https://shop.example/flour?variant=2', variant('4006381333948'));
    expect(await akin.ids()).toHaveLength(2);
  });

  test('when the first still waits for the model', async () => {
    await akin.ingest.add(
      [await placeVisit(akin.library, 'https://a.example/?ref=rye', RYE)],
      'visit',
    );
    await visit(akin, 'https://a.example/?ref=spelt', SPELT);
    await akin.finish();
    expect(await akin.ids()).toHaveLength(2);
  });

  test('after an app showed the one’s content at the other’s address for a moment', async () => {
    const first = await visit(akin, 'https://a.example/watch?n=1', RYE);
    await visit(akin, 'https://a.example/watch?n=2', RYE);
    const second = await visit(akin, 'https://a.example/watch?n=2', sameTitle);
    expect([await textAt(first.id), await textAt(second.id)]).toEqual([RYE.text, SPELT.text]);
  });

  test('within one import', async () => {
    const entries = ['rye', 'spelt', 'rye'].map((name) => ({
      url: `https://a.example/kb?ref=${name}`,
      title: name,
    }));
    const { additions, refused } = await imported(...entries);
    expect(additions.map(({ url }) => url)).toEqual([entries[0].url, entries[1].url]);
    expect(refused).toEqual({ duplicate: 1 });
  });
});

describe('one page is one record', () => {
  const edited = { ...RYE, text: `${RYE.text} 12 readers` };
  test.each([
    ['https://a.example/rye?ref=crumbweekly', 'https://a.example/rye'],
    ['https://a.example/rye', 'https://a.example/rye?promo=spring'],
    ['https://a.example/rye?promo=spring', 'https://a.example/rye'],
    ['https://a.example/rye?promo=spring', 'https://a.example/rye?slot=4'],
    ['https://a.example/rye-2', 'https://m.a.example/rye-2/amp#proving'],
  ])('under %s and %s', async (one, other) => {
    const { id } = await visit(akin, one, RYE);
    expect((await visit(akin, other, edited)).id).toBe(id);
    expect((await imported({ url: other, title: RYE.title })).refused).toEqual({ known: 1 });
  });

  test.each(['', '?sessionid=9f8e7d6c5b4a39281706', '#stories'])(
    'when it has changed altogether, at its own address %s',
    async (rest) => {
      await visit(akin, 'https://a.example/today', RYE);
      await visit(akin, `https://a.example/today${rest}`, SPELT, { isAnchor: rest[0] === '#' });
      expect(await akin.ids()).toEqual(['a.example/today']);
    },
  );

  test('when it is a product, whatever search led to it', async () => {
    const url = 'https://shop.example/flour.html';
    const flour = { ...RYE, kind: 'product' as const, product: { price: 3 } };
    for (const rest of ['?search=coeliac', '?search=rye', '']) {
      const page = await visit(akin, url + rest, flour);
      expect(page).toMatchObject({ id: 'shop.example/flour.html', url });
      expect(JSON.stringify(page)).not.toContain('coeliac');
    }
  });

  test('so once it is forgotten, no card brings it back under its other address', async () => {
    const { id } = await visit(
      akin,
      'https://a.example/old/rye',
      naming('https://a.example/rye', RYE),
    );
    await akin.library.delete([id]);
    expect(await showCard('https://a.example/old/rye', RYE.title)).toEqual([]);
  });
});

describe('a page that version 1 stored', () => {
  function oldRecord(id: string, url = `https://${id}`) {
    const fields = { url, site: id.split('/')[0], title: RYE.title, userTags: ['bake'] };
    return aRecord(id, 1, fields, textOn('rye'));
  }
  async function storeOld(id: string, url?: string) {
    const record = oldRecord(id, url);
    await akin.library.upsert([record]);
    await akin.library.signals.change({ add: [{ pageId: id, kind: 'like', at: 1, amount: 1 }] });
    return record;
  }
  const importOld = (id: string) => mergePages(akin.library, [toArchived(oldRecord(id), [])], {});

  describe.each([
    ['a.example/talk', 'https://a.example/talk?session=42'],
    ['a.example/app', 'https://a.example/app#article/12'],
    ['a.example/rye?source=rss', 'https://a.example/rye?source=rss'],
    ['a.example/rye?user_email=ann%40b.example', 'https://a.example/rye?user_email=ann@b.example'],
  ])('as %s, at %s', (id, url) => {
    test('is found by its next visit, with its likes and tags', async () => {
      await storeOld(id);
      expect(await visit(akin, url, RYE)).toMatchObject({ id, userTags: ['bake'] });
      expect(await akin.library.signals.ofKind('like')).toMatchObject([{ pageId: id }]);
    });

    test('is found by an import and by a card', async () => {
      await importOld(id);
      const plan = await imported({ url, title: `${RYE.title} | Example` });
      expect(plan).toMatchObject({ additions: [], updates: [{ id }] });
      expect(await showCard(url, RYE.title)).toEqual([id]);
    });
  });

  test('gets a link that works, and is left alone by the pages that shared its id', async () => {
    await storeOld('a.example/talk');
    await visit(akin, 'https://a.example/talk?session=43', SPELT);
    await visit(akin, 'https://a.example/talk?session=42', RYE);
    await visit(akin, 'https://a.example/talk', pageOn('programme'));
    expect(await akin.ids()).toHaveLength(3);
    expect(await akin.library.fetch(['a.example/talk'])).toMatchObject([
      { text: RYE.text, page: { url: 'https://a.example/talk?session=42' } },
    ]);
  });

  test('with tracking in its id is found at its plain address', async () => {
    const id = 'tube.example/watch?t=42s&v=rye';
    await importOld(id);
    expect((await visit(akin, 'https://tube.example/watch?v=rye', RYE)).id).toBe(id);
  });

  test('under a canonical address on another host is found by the same content alone', async () => {
    const { page } = await storeOld('a.example/blog/rye');
    const url = 'https://blog.a.example/rye';
    expect(await visit(akin, url, naming(page.url, RYE))).toMatchObject({
      id: page.id,
      url: page.url,
    });
    await visit(akin, url, naming(page.url, { ...SPELT, title: RYE.title }));
    expect(await textAt(page.id)).toBe(RYE.text);
  });
});
