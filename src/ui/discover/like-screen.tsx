import { useState, type ReactNode } from 'react';
import type { PageFilter } from '@/library/filter';
import { t } from '@/messages/text';
import { FilterChips, isFiltered, isWorthFiltering, NothingPasses } from '@/ui/cards/filter-chips';
import { cardsOf, MatchSections, NoCloseMatch, openCardsOf } from '@/ui/cards/match-sections';
import { PageMeta, titleOf } from '@/ui/cards/page-parts';
import { ErrorNotice, Notice } from '@/ui/kit/notice';
import { Screen } from '@/ui/kit/section';
import { useSteadyChanges } from '@/ui/kit/use-changes';
import { useRequest } from '@/ui/kit/use-request';
import { WebLink } from '@/ui/kit/web-link';
import { useRoute } from '@/ui/library/route';

/** Beside a text, recent pages would only distract, so `isAside` leaves them out. */
export function MatchesOf({
  id,
  text,
  isAside,
}: {
  id?: string;
  text?: string;
  isAside?: boolean;
}): ReactNode {
  const [filter, setFilter] = useState<PageFilter>({});
  const ofPage = useRequest('moreLikePage', { id: id ?? '', filter }, [], !!id);
  const ofText = useRequest('moreLikeText', { text: text ?? '', filter }, [], !id);
  const { data, answered, loading, error, reload } = id ? ofPage : ofText;
  useSteadyChanges(['taste'], reload);

  const nothing = isFiltered(filter) ? (
    <NothingPasses onClear={() => setFilter({})} />
  ) : (
    <NoCloseMatch />
  );
  return (
    <>
      {(isWorthFiltering(openCardsOf(data)) || isFiltered(filter)) && (
        <FilterChips
          filter={filter}
          onChange={setFilter}
          pages={cardsOf(data).map((card) => card.page)}
        />
      )}
      <ErrorNotice error={error} title={t('matchesFailed')} onRetry={reload} />
      <MatchSections
        matches={data && isAside ? { ...data, recent: [] } : data}
        filter={answered?.filter}
        busy={loading}
        empty={!error && nothing}
      />
    </>
  );
}

function LikePage({ id }: { id: string }): ReactNode {
  const { data: page, error, loading } = useRequest('page', { id }, ['pages']);
  if (page === null) return <Notice>{t('likePageGone')}</Notice>;
  return (
    <>
      <div className="like-subject" aria-busy={loading}>
        {page && <WebLink href={page.url}>{titleOf(page)}</WebLink>}
        {page && <PageMeta page={page} />}
      </div>
      {page ? <MatchesOf id={id} /> : <ErrorNotice error={error} />}
    </>
  );
}

function LikeSelection({ selection }: { selection: string }): ReactNode {
  const { data: text, error } = useRequest('selectedText', { key: selection });
  if (text === undefined) return <ErrorNotice error={error} />;
  if (!text) return <Notice>{t('likeSelectionGone')}</Notice>;
  return (
    <>
      <blockquote className="like-subject" dir="auto">
        <p>{text}</p>
      </blockquote>
      <MatchesOf text={text} />
    </>
  );
}

export function LikeScreen(): ReactNode {
  const { params } = useRoute();
  const id = params.get('id');
  const selection = params.get('selection') ?? '';
  return (
    <Screen title={t(id ? 'likePageTitle' : 'likeSelectionTitle')}>
      {id ? <LikePage key={id} id={id} /> : <LikeSelection key={selection} selection={selection} />}
    </Screen>
  );
}
