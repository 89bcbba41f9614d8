// The scorer of the toolbar's badge. It reads the week's labels, and gives back nothing but shares.
import { addressOf } from '@/capture/address';
import { toMatches } from '@/recommend/cards';
import { openContext } from '@/recommend/context';
import { moreLikeThis } from '@/recommend/recipes/more-like-this';
import { worthAClick } from '@/recommend/worth-a-click';
import { readJson } from './items';

const share = (rows, test) => `${rows.filter(test).length} of ${rows.length}`;
const idOf = (url: string) => addressOf(url)?.id;

async function badgeOf(library, subject) {
  const context = await openContext(library);
  const matches = await toMatches(await moreLikeThis(subject, context), context);
  const { fall, cheaper, sure } = worthAClick(subject.page, matches, Date.now());
  return { isShown: !!(fall || cheaper || sure.length), named: sure[0] };
}

export async function reportBadge(folder: string, { library, subjects }): Promise<void> {
  const labels = readJson<Record<string, { grades: object }>>(folder, 'labels.json');
  const ids = (await library.entries.select({ status: 'read' })).map(({ id }) => id);
  const read = await library.fetch(ids);
  const pages = [];
  for (const record of read) pages.push(await badgeOf(library, record));

  const queries = [];
  for (const [name, subject] of Object.entries(subjects)) {
    const grades = new Map(Object.entries(labels[name].grades).map(([url, g]) => [idOf(url), g]));
    const gradeOf = ({ id, url }) => grades.get(idOf(url)) ?? grades.get(id);
    const others = read.map(({ page }) => page).filter(({ id }) => id !== subject.page.id);
    const { isShown, named } = await badgeOf(library, subject);
    const hasRelated = others.some((page) => gradeOf(page) === 'related');
    queries.push({ isShown, hasRelated, grade: named && gradeOf(named) });
  }
  const [withRelated, shown] = ['hasRelated', 'isShown'].map((key) =>
    queries.filter((q) => q[key]),
  );
  console.log(`Badge: on ${share(pages, ({ isShown }) => isShown)} stored pages`);
  console.log(`  on ${share(withRelated, ({ isShown }) => isShown)} with a related read page`);
  for (const grade of ['related', 'loose', 'unrelated', 'junk', undefined]) {
    console.log(`  ${share(shown, (q) => q.grade === grade)} name a page: ${grade ?? 'ungraded'}`);
  }
}
