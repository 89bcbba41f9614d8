import './interests.css';
import { useRef, type ReactNode } from 'react';
import type { Emphasis, InterestView } from '@/messages/recommend';
import { send } from '@/messages/send';
import { t } from '@/messages/text';
import { titleOf } from '@/ui/cards/page-parts';
import { ScopeChip } from '@/ui/collections/scope-chip';
import { ToggleChip } from '@/ui/kit/chip';
import { EmptyState } from '@/ui/kit/empty-state';
import { formatPages, formatShare } from '@/ui/kit/format';
import { ErrorNotice } from '@/ui/kit/notice';
import { Screen } from '@/ui/kit/section';
import { useAction } from '@/ui/kit/use-action';
import { useSteadyChanges } from '@/ui/kit/use-changes';
import { useRequest } from '@/ui/kit/use-request';
import { WebLink } from '@/ui/kit/web-link';
import { navigate, useRoute } from '@/ui/library/route';
import { colourOf, InterestMap } from './interest-map';
import { RecentSignals } from './recent-signals';

const EMPHASES = [
  ['boosted', 'boost'],
  ['muted', 'mute'],
] as const;

interface InterestCardProps {
  interest: InterestView;
  index: number;
  onEmphasis: (emphasis: Emphasis) => void;
}

function InterestCard({ interest, index, onEmphasis }: InterestCardProps): ReactNode {
  const { name, share, pageCount, examples } = interest;
  return (
    <li className="panel" style={colourOf(index)}>
      <h2>{name}</h2>
      <p className="muted small">
        {t('interestShare', formatShare(share), formatPages(pageCount))}
      </p>
      <div className="interest-examples">
        {examples.map((page) => (
          <WebLink key={page.id} className="truncate" href={page.url}>
            {titleOf(page)}
          </WebLink>
        ))}
      </div>
      <div className="chips row" role="group" aria-label={name}>
        {EMPHASES.map(([emphasis, label]) => (
          <ToggleChip
            key={emphasis}
            label={t(label)}
            pressed={interest.emphasis === emphasis}
            onChange={(pressed) => onEmphasis(pressed ? emphasis : 'normal')}
          />
        ))}
      </div>
    </li>
  );
}

export function InterestsScreen(): ReactNode {
  const collection = useRoute().params.get('collection') ?? undefined;
  const { data, error, loading, reload } = useRequest('interests', { collection });
  useSteadyChanges(['taste'], reload);
  const list = useRef<HTMLUListElement>(null);
  const emphasise = useAction(async (interest: string, emphasis: Emphasis) => {
    await send('setEmphasis', { collection, interest, emphasis });
    reload();
  });
  // By name, so that muting or boosting one does not move it.
  const interests = data?.interests.toSorted((a, b) => a.name.localeCompare(b.name));

  return (
    <Screen
      busy={loading}
      title={t('menuInterests')}
      description={t('interestsLead')}
      actions={
        <ScopeChip
          value={collection}
          onChange={(collection) => navigate('interests', { collection })}
        />
      }
    >
      <ErrorNotice error={error ?? emphasise.error} onRetry={error && reload} />
      {interests?.length === 0 && (
        <EmptyState icon="interests" title={t('interestsEmpty')}>
          {t(collection ? 'forYouCollectionEmpty' : 'interestsEmptyHint')}
        </EmptyState>
      )}
      {!!interests?.length && (
        <>
          <InterestMap
            interests={interests}
            onPick={(index) => list.current?.children[index]?.querySelector('button')?.focus()}
          />
          <ul ref={list} className="interests steady">
            {interests.map((interest, index) => (
              <InterestCard
                key={interest.id}
                interest={interest}
                index={index}
                onEmphasis={(emphasis) => emphasise.run(interest.id, emphasis)}
              />
            ))}
          </ul>
        </>
      )}
      {!collection && <RecentSignals onUndone={reload} />}
    </Screen>
  );
}
