import { use, type ReactNode } from 'react';
import type { Collection } from '@/library/records/collection';
import { send } from '@/messages/send';
import { t } from '@/messages/text';
import { CardActionsContext } from '@/ui/cards/card-actions';
import { CardList, LoadingCards } from '@/ui/cards/card-list';
import { NoCloseMatch } from '@/ui/cards/match-sections';
import { EmptyState } from '@/ui/kit/empty-state';
import { Icon } from '@/ui/kit/icon';
import { ErrorNotice } from '@/ui/kit/notice';
import { Screen } from '@/ui/kit/section';
import { useAction } from '@/ui/kit/use-action';
import { useSteadyChanges } from '@/ui/kit/use-changes';
import { useRequest } from '@/ui/kit/use-request';
import { hrefOf } from '@/ui/library/route';
import { PageTable } from '@/ui/pages/page-table';
import { CollectionActions } from './collection-actions';
import { CollectionDetails } from './collection-details';

const SUGGESTED = 8;
const LINKS = [
  ['for-you', 'spark', 'menuForYou'],
  ['interests', 'interests', 'menuInterests'],
  ['backup', 'shield', 'menuBackup'],
] as const;

function MoreForCollection({ id }: { id: string }): ReactNode {
  const request = { collection: id, limit: SUGGESTED };
  const { data = [], loading, error, reload } = useRequest('moreForCollection', request);
  useSteadyChanges(['taste'], reload);
  const add = useAction((page: string) =>
    send('editPages', { ids: [page], addTo: id }).then(reload),
  );
  const actions = { read: use(CardActionsContext).read, collect: add.run };
  const nothing = !error && <NoCloseMatch text={t('collectionNoMore')} />;
  return (
    <section
      className="narrow-cards card-group stack"
      aria-label={t('collectionMore')}
      aria-busy={loading}
    >
      <h2>{t('collectionMore')}</h2>
      <ErrorNotice error={error ?? add.error} />
      <CardActionsContext value={actions}>
        <CardList items={data} empty={loading ? <LoadingCards label={t('loading')} /> : nothing} />
      </CardActionsContext>
    </section>
  );
}

export function CollectionScreen(props: {
  collection: Collection;
  onChanged: () => void;
}): ReactNode {
  const { id, name } = props.collection;
  const empty = (
    <EmptyState icon="folder" title={t('collectionEmpty')}>
      {t('collectionEmptyHint')}
    </EmptyState>
  );
  return (
    <Screen title={name} actions={<CollectionActions {...props} />}>
      <div className="row">
        {LINKS.map(([route, icon, label]) => (
          <a key={route} className="button compact" href={hrefOf(route, { collection: id })}>
            <Icon name={icon} />
            {t(label)}
          </a>
        ))}
      </div>
      <CollectionDetails collection={props.collection} />
      <div className="collection">
        <PageTable filter={{ collection: id }} layout="grid" empty={empty} />
        <MoreForCollection id={id} />
      </div>
    </Screen>
  );
}
