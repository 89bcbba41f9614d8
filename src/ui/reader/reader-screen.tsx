import './reader.css';
import { useRef, type ReactNode } from 'react';
import { t } from '@/messages/text';
import type { Highlighted } from '@/recommend/results';
import type { MarkedText } from '@/search/marked-text';
import { marked, PageMeta, Price, titleOf } from '@/ui/cards/page-parts';
import { MatchesOf } from '@/ui/discover/like-screen';
import { Button } from '@/ui/kit/button';
import { plural } from '@/ui/kit/format';
import { ErrorNotice, Notice } from '@/ui/kit/notice';
import { Screen } from '@/ui/kit/section';
import { useRequest } from '@/ui/kit/use-request';
import { WebLink } from '@/ui/kit/web-link';
import { useRoute } from '@/ui/library/route';

const MAX_HEADING = 70;
const MIN_PARAGRAPH = 140;

const plain = (runs: Highlighted = []): string => runs.map(({ text }) => text).join('');

/** The stored text has no markup. A short line without a full stop, above a long one, was a heading. */
function isHeading(line: string, next: string): boolean {
  return (
    line.length <= MAX_HEADING && /[\p{L}\p{N}?)]$/u.test(line) && next.length >= MIN_PARAGRAPH
  );
}

function Article({ page, title, paragraphs }: MarkedText): ReactNode {
  const body = useRef<HTMLDivElement>(null);
  const place = useRef(-1);
  const lines = paragraphs.filter((runs, i) => i || plain(runs) !== page.title);
  const hits = lines.flat().filter(({ hit }) => hit).length;

  function toNextHit(): void {
    const marks = [...body.current!.querySelectorAll('mark')];
    const next = marks[++place.current % marks.length];
    for (const mark of marks) mark.classList.toggle('current', mark === next);
    next?.scrollIntoView({ block: 'center' });
  }

  return (
    <article className="reader-text">
      <title>{`${titleOf(page)} · Akin`}</title>
      <header className="stack">
        <h1 dir="auto" lang={page.language}>
          {page.title.trim() ? marked(title) : page.url}
        </h1>
        <PageMeta page={page}>
          {page.author && <span className="when truncate">{page.author}</span>}
        </PageMeta>
        {page.note && <Notice>{t('cardNote', page.note)}</Notice>}
      </header>
      <div className="reader-tools row">
        <WebLink className="button compact" href={page.url}>
          {t('readerOriginal')}
        </WebLink>
        {hits > 0 && (
          <Button compact icon="search" onClick={toNextHit}>
            {plural(hits, 'readerHitOne', 'readerHitMany')}
          </Button>
        )}
        <Price page={page} />
      </div>
      <div ref={body} className="reader-body" lang={page.language}>
        {lines.map((runs, i) => {
          const Tag = isHeading(plain(runs), plain(lines[i + 1])) ? 'h2' : 'p';
          return (
            <Tag key={i} dir="auto">
              {marked(runs)}
            </Tag>
          );
        })}
        {!lines.length && <p dir="auto">{page.excerpt}</p>}
      </div>
      {!lines.length && <Notice>{t('readerNoText')}</Notice>}
    </article>
  );
}

/** A page as it was stored, which needs neither the network nor the page to still exist. */
export function ReaderScreen(): ReactNode {
  const { params } = useRoute();
  const request = { id: params.get('id') ?? '', query: params.get('q') ?? '' };
  const { data, error, loading, reload } = useRequest('storedText', request, ['pages']);
  if (loading) return <div aria-busy />;
  if (!data) {
    return (
      <Screen title={t('readerTitle')}>
        {error ? (
          <ErrorNotice error={error} onRetry={reload} />
        ) : (
          <Notice>{t('likePageGone')}</Notice>
        )}
      </Screen>
    );
  }
  return (
    <div key={data.page.id} className="reader">
      <Article {...data} />
      <div className="narrow-cards stack">
        <MatchesOf isAside id={data.page.id} />
      </div>
    </div>
  );
}
