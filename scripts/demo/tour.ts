import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import { linksIn, type Driver } from '../browser/driver';
import { SOURDOUGH } from '../samples/kitchen';
import { HEADPHONES } from '../samples/offers';
import { BOOKBINDING } from '../samples/pastimes';
import { RUST } from '../samples/science';
import { ARTICLES, OFFERS } from '../samples/sites';
import { FRONT_PAGE_URL } from '../samples/templates';
import { printRegion } from './print-popup';

const SECTIONS = ['Same product elsewhere', 'More like this', 'Similar, cheaper'];
const SHOWN = [SOURDOUGH[1]!, RUST[0]!, HEADPHONES[0]!, BOOKBINDING];
const LIKED = [SOURDOUGH[0]!, SOURDOUGH[3]!, RUST[0]!, RUST[1]!];

async function withPopup(
  akin: Driver,
  url: string,
  use: (popup: Page) => Promise<void>,
): Promise<void> {
  const tab = await akin.open(url);
  const popup = await akin.popup(tab);
  await linksIn(popup);
  await use(popup);
  await popup.close();
  await tab.close();
}

async function untilIdle(akin: Driver): Promise<void> {
  for (;;) {
    const { waiting, stalled } = await akin.send('workStatus');
    if (stalled) throw new Error(stalled.message);
    if (!waiting) return;
    await sleep(500);
  }
}

/** Browses the samples in a new profile, and prints what the real popup shows. */
export async function tour(akin: Driver): Promise<void> {
  const read = [...ARTICLES.filter((article) => !article.unread), ...OFFERS];
  console.log(`Turning Akin on and browsing ${read.length + 1} sample pages…`);
  await akin.consent();
  await akin.read(FRONT_PAGE_URL, ...read.map(({ url }) => url));
  await untilIdle(akin);

  for (const { url, title } of SHOWN) {
    console.log(`\nThe popup on “${title}”`);
    await withPopup(akin, url, async (popup) => {
      for (const name of SECTIONS) await printRegion(popup, name);
    });
  }

  console.log(`\nAfter liking ${LIKED.length} pages on sourdough and Rust`);
  for (const { url } of LIKED) {
    await withPopup(akin, url, async (popup) => {
      await popup.getByRole('button', { name: 'Like this page' }).click();
      await popup.getByRole('button', { name: 'Like this page', pressed: true }).waitFor();
    });
  }
  await withPopup(akin, FRONT_PAGE_URL, async (popup) => {
    await popup.getByRole('tab', { name: 'For you' }).click();
    await linksIn(popup, 'For you');
    if (!(await printRegion(popup, 'For you'))) throw new Error('For you should not be empty.');
  });
}
