import { Fragment, useId, type ReactNode } from 'react';
import type { PageFilter } from '@/library/filter';
import { t } from '@/messages/text';
import type { Card, Matches } from '@/recommend/results';
import { CardList, LoadingCards } from './card-list';

function Group(props: { title: string; busy?: boolean; children: ReactNode }): ReactNode {
  const id = useId();
  return (
    <section className="card-group stack" aria-labelledby={id} aria-busy={props.busy}>
      <h2 id={id}>{props.title}</h2>
      {props.children}
    </section>
  );
}

function OptionalGroup({ title, cards = [] }: { title: string; cards?: Card[] }): ReactNode {
  return <CardList items={cards} frame={(list) => <Group title={title}>{list}</Group>} />;
}

export function NoCloseMatch({ text = t('noMatch') }: { text?: string }): ReactNode {
  return <p className="no-match">{text}</p>;
}

export function cardsOf(matches: Matches | undefined): Card[] {
  return matches ? Object.values(matches).flat() : [];
}

/** Those that are neither folded away nor there to fill the list. */
export function openCardsOf(matches: Matches | undefined): Card[] {
  return cardsOf(matches && { ...matches, loose: [], recent: [] });
}

interface MatchSectionsProps {
  matches: Matches | undefined;
  /** Cards that were judged under one filter do not linger under another. */
  filter: PageFilter | undefined;
  /** Until the answer is final. */
  busy: boolean;
  /** Says why a final answer has no close match. */
  empty: ReactNode;
}

export function MatchSections({ matches, filter, busy, empty }: MatchSectionsProps): ReactNode {
  const hasOffers = !!(matches?.sameProduct.length || matches?.cheaper.length);
  const nothing = hasOffers ? <NoCloseMatch text={t('noOtherMatch')} /> : empty;
  return (
    <Fragment key={JSON.stringify(filter)}>
      <OptionalGroup title={t('sameProduct')} cards={matches?.sameProduct} />
      <Group title={t('moreLikeThis')} busy={busy}>
        <CardList
          items={matches?.similar ?? []}
          empty={busy ? <LoadingCards label={t('findingMatches')} /> : nothing}
        />
      </Group>
      <OptionalGroup title={t('similarCheaper')} cards={matches?.cheaper} />
      <CardList
        items={matches?.loose ?? []}
        frame={(list, count) => (
          <details className="card-group">
            <summary>
              <h2>{t('looselyRelated')}</h2> · {count}
            </summary>
            {list}
          </details>
        )}
      />
      <OptionalGroup title={t('recentPages')} cards={matches?.recent} />
    </Fragment>
  );
}
