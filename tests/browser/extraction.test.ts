import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { FIELD_LIMITS, READ_LIMITS } from '@/extract/limits';
import { bundleExtractor, openOfflineTab } from '../eval/extraction-browser';
import { checkFixture, FIXTURE_PAGES } from '../support/fixture-pages';

const ADDRESS = 'https://big.example/page';
const OPENING = '<h1>A long page</h1><p>It opens with an ordinary sentence.</p>';

let tab;
beforeAll(async () => {
  tab = await openOfflineTab(await bundleExtractor());
});
afterAll(() => tab?.close());

/** Runs in the tab: extracts after `prepare`, and counts changes to the page and styles read. */
function observe(document, url, prepare) {
  prepare?.(document);
  const view = document.defaultView;
  const observer = new MutationObserver(() => {});
  observer.observe(document, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  });
  const getStyle = view.getComputedStyle.bind(view);
  let stylesRead = 0;
  view.getComputedStyle = (element) => (stylesRead++, getStyle(element));
  const extracted = globalThis.akin.extractPage(document, url);
  return { extracted, changes: observer.takeRecords().length, stylesRead };
}

const read = (html, url, prepare?) =>
  tab.read(html, url, `(${observe})(document, url, ${prepare})`);

describe('live pages, left unchanged', () => {
  for (const fixture of FIXTURE_PAGES) {
    test(fixture.name, async () => {
      const { extracted, changes } = await read(fixture.html, fixture.url);
      checkFixture(fixture, extracted);
      expect(changes).toBe(0);
    });
  }
});

test('a page of 500,000 nodes is read up to the node limit', async () => {
  const { extracted, stylesRead } = await read(OPENING, ADDRESS, (document) => {
    document.body.insertAdjacentHTML(
      'beforeend',
      `<div>${'<p>Row</p>'.repeat(500)}</div>`.repeat(500),
    );
  });
  expect(extracted).toMatchObject({ title: 'A long page', truncated: true });
  expect(extracted.text).toContain('ordinary sentence');
  expect(stylesRead).toBeLessThan(READ_LIMITS.nodes);
});

test('a page of 50 MB is cut at the text limit', async () => {
  const { extracted } = await read(OPENING, ADDRESS, (document) => {
    document.body.append('Ten bytes '.repeat(5_000_000));
  });
  expect(extracted).toMatchObject({ title: 'A long page', truncated: true });
  expect(extracted.text.length).toBeGreaterThan(FIELD_LIMITS.text * 0.99);
  expect(extracted.text.length).toBeLessThanOrEqual(FIELD_LIMITS.text);
});

test('a page nested without end is cut at the depth limit', async () => {
  const { extracted } = await read(OPENING, ADDRESS, (document) => {
    let inner = document.body;
    for (let depth = 0; depth < 1000; depth++)
      inner = inner.appendChild(document.createElement('div'));
    inner.append('The bottom of the page.');
  });
  expect(extracted.truncated).toBe(true);
  expect(extracted.text).not.toContain('bottom');
});
