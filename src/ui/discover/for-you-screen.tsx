import './discover.css';
import type { ReactNode } from 'react';
import { t } from '@/messages/text';
import { ForYouList } from '@/ui/cards/for-you-list';
import { ScopeChip } from '@/ui/collections/scope-chip';
import { EmptyState } from '@/ui/kit/empty-state';
import { Icon } from '@/ui/kit/icon';
import { Screen } from '@/ui/kit/section';
import { hrefOf, navigate, useRoute } from '@/ui/library/route';

const STEP = 24;
const FIRST_STEPS = [
  { icon: 'akin', title: 'stepBrowseTitle', text: 'stepBrowse' },
  {
    icon: 'upload',
    title: 'stepImportTitle',
    text: 'stepImport',
    link: 'bringHistory',
    route: 'start',
  },
  { icon: 'feed', title: 'stepFeedsTitle', text: 'stepFeeds', link: 'addFeeds', route: 'sources' },
] as const;

function FirstSteps(): ReactNode {
  return (
    <>
      <EmptyState icon="spark" title={t('forYouFirst')}>
        {t('forYouEmptyHint')}
      </EmptyState>
      <ul className="first-steps">
        {FIRST_STEPS.map((step) => (
          <li key={step.icon} className="panel">
            <Icon name={step.icon} />
            <h2>{t(step.title)}</h2>
            <p className="muted">{t(step.text)}</p>
            {'link' in step && (
              <a className="button" href={hrefOf(step.route)}>
                {t(step.link)}
              </a>
            )}
          </li>
        ))}
      </ul>
    </>
  );
}

export function ForYouScreen(): ReactNode {
  const collection = useRoute().params.get('collection') ?? undefined;
  const empty = collection ? (
    <EmptyState icon="folder" title={t('forYouEmpty')}>
      {t('forYouCollectionEmpty')}
    </EmptyState>
  ) : (
    <FirstSteps />
  );
  return (
    <Screen
      title={t('menuForYou')}
      description={t('forYouLead')}
      actions={
        <ScopeChip
          value={collection}
          onChange={(collection) => navigate('for-you', { collection })}
        />
      }
    >
      <ForYouList key={collection} collection={collection} step={STEP} empty={empty} />
    </Screen>
  );
}
