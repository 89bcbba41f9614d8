import { isPrivateText } from '@/extract/details/private-page';
import type { Library } from '@/library/library';
import type { Page } from '@/library/records/page';
import type { ReviewReason, ReviewRow } from '@/library/records/review';
import type { Settings } from '@/library/records/settings';
import { addressOf, parseWebUrl } from './address';
import { hintFor } from './aliases';
import { holdsSecret, identityOf } from './identity';
import { skipReasonOf } from './skip-reason';

/** Few enough that a request never waits long behind one step. */
const PAGES_PER_STEP = 40;

interface Stored {
  page: Page;
  text: string;
}

function reasonAgainst({ page, text }: Stored, { skipList }: Settings): ReviewReason | undefined {
  const url = parseWebUrl(page.url);
  if (!url) return undefined;
  // Blocking a site has offered to forget it already, and choosing sites limits only what is read.
  const reason = skipReasonOf(page.url, {
    mode: 'all',
    chosenSites: [],
    blockedSites: [],
    skipList,
  });
  if (reason === 'local-address' || reason === 'skip-list') return reason;
  if (holdsSecret(url)) return 'secret';
  const isReadSignedIn = page.origin === 'visit' && page.kind !== 'product';
  return isReadSignedIn && isPrivateText({ title: page.title, text }) ? 'private' : undefined;
}

/** What leads to a page whose address has another id today than it was stored under. */
function aliasesFor({ id, url, aliases }: Page): string[] | undefined {
  if (aliases || (addressOf(url)?.id ?? id) === id) return undefined;
  const identity = identityOf(url)!;
  // A program may have stored the page under an id of its own choosing.
  return id === identity.version1Id ? [identity.exactId, hintFor(identity.id)] : undefined;
}

/** For a page that is about to be stored, so that it need not be written a second time. */
export function withAliases<Held extends Stored>(held: Held): Held {
  const aliases = aliasesFor(held.page);
  return aliases ? { ...held, page: { ...held.page, aliases } } : held;
}

async function addAliases(library: Library, pages: Stored[]): Promise<void> {
  const renamed = pages.filter(({ page }) => aliasesFor(page)).map(({ page }) => page.id);
  if (renamed.length) {
    await library.edit(renamed, (page) => ({ aliases: aliasesFor(page) ?? page.aliases }));
  }
}

async function check(library: Library, pages: Stored[]): Promise<ReviewRow[]> {
  const settings = await library.state.settings();
  return pages.flatMap((stored) => {
    const reason = reasonAgainst(stored, settings);
    return reason ? { id: stored.page.id, reason } : [];
  });
}

/** Checks the next few pages that an earlier version stored. Returns whether there may be more. */
export async function reviewStep(library: Library): Promise<boolean> {
  const pages = await library.review.next(PAGES_PER_STEP);
  if (!pages) return false;
  await addAliases(library, pages);
  await library.review.advance(await check(library, pages), pages.at(-1)?.page.id);
  return pages.length > 0;
}

/** Checks pages that came from an export, which no rule has seen. */
export async function reviewPages(library: Library, pages: Stored[]): Promise<void> {
  await library.review.add(await check(library, pages));
}
