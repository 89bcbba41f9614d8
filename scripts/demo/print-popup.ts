import type { Locator, Page } from 'playwright-core';
import { linksIn } from '../browser/driver';

const MAX_CARDS = 5;

async function cardLine(card: Locator): Promise<string> {
  const link = card.getByRole('link');
  const { hostname } = new URL((await link.getAttribute('href'))!);
  const heading = (await card.locator('header').innerText()).replace(/\s*\n\s*/g, ' · ');
  return `    ${heading} (${hostname})\n      ${await card.locator('.card-reason').innerText()}`;
}

/** Prints the first cards of one of the popup's regions. Returns how many it has. */
export async function printRegion(popup: Page, name: string): Promise<number> {
  const region = popup.getByRole('region', { name, exact: true });
  if (!(await region.count())) return 0;
  const { length } = await linksIn(popup, name);
  const cards = length ? await region.getByRole('listitem').all() : [];
  console.log(`  ${name}`);
  for (const card of cards.slice(0, MAX_CARDS)) console.log(await cardLine(card));
  if (!length) console.log(`    ${(await region.innerText()).trim().split('\n').at(-1)}`);
  return length;
}
