import { CHANCE } from '@/calibration/thresholds';
import type { Page } from '@/library/records/page';
import type { Verdict } from '@/taste/evidence';
import type { Context } from './context';
import type { Card, Matches } from './results';
import type { Item } from './stream';

export type Sections<Each> = Record<keyof Matches, Each[]>;

export function mapSections<From, To>(
  sections: Sections<From>,
  change: (items: From[]) => To[],
): Sections<To> {
  const changed = Object.entries(sections).map(([name, items]) => [name, change(items)]);
  return Object.fromEntries(changed) as Sections<To>;
}

async function cardMaker(items: Item[], context: Context): Promise<(some: Item[]) => Card[]> {
  const ids = items.map((item) => item.entry.id);
  const pages = new Map<string, Page | undefined>();
  (await context.pages(ids)).forEach((page, i) => pages.set(ids[i]!, page));
  return (some) =>
    some.flatMap(({ entry, reason, chance = 0 }) => {
      const page = pages.get(entry.id);
      const verdict: Verdict | undefined = context.taste.verdicts.get(entry.id);
      const isSure = chance >= CHANCE.sure || reason.type.endsWith('-series') || undefined;
      // A page may have been forgotten since it was ranked.
      return page ? { page, reason, verdict, isSure } : [];
    });
}

export async function toCards(items: Item[], context: Context): Promise<Card[]> {
  return (await cardMaker(items, context))(items);
}

export async function toMatches(sections: Sections<Item>, context: Context): Promise<Matches> {
  return mapSections(sections, await cardMaker(Object.values(sections).flat(), context));
}
