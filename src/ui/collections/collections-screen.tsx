import './collections.css';
import type { ReactNode } from 'react';
import type { Collection } from '@/library/records/collection';
import { send } from '@/messages/send';
import { t } from '@/messages/text';
import { PagePicture, titleOf } from '@/ui/cards/page-parts';
import { AddForm } from '@/ui/kit/add-form';
import { EmptyState } from '@/ui/kit/empty-state';
import { formatPages } from '@/ui/kit/format';
import { ErrorNotice } from '@/ui/kit/notice';
import { Screen } from '@/ui/kit/section';
import { useRequest } from '@/ui/kit/use-request';
import { hrefOf, useRoute } from '@/ui/library/route';
import { CollectionDetails } from './collection-details';
import { CollectionScreen } from './collection-screen';

const PREVIEWED = 3;

function CollectionTile({ id, name, count }: Collection & { count: number }): ReactNode {
  const request = { filter: { collection: id }, offset: 0, limit: PREVIEWED };
  const rows = useRequest('browse', request, ['collections']).data?.rows ?? [];
  return (
    <li className="card collection-tile">
      <header>
        <a className="card-title" href={hrefOf('collections', { id })}>
          {name}
        </a>
        <span className="muted small">{formatPages(count)}</span>
      </header>
      {rows.map(({ page }) => (
        <p key={page.id}>
          <PagePicture page={page} hasStandIn />
          <span className="truncate" dir="auto">
            {titleOf(page)}
          </span>
        </p>
      ))}
      {!count && <p className="muted">{t('collectionEmptyHint')}</p>}
    </li>
  );
}

export function CollectionsScreen(): ReactNode {
  const { data, error, loading, reload } = useRequest('collections', undefined, ['collections']);
  const id = useRoute().params.get('id');
  const opened = data?.find((collection) => collection.id === id);
  if (opened) return <CollectionScreen key={id} collection={opened} onChanged={reload} />;
  if (id && loading) return <div aria-busy />;
  return (
    <Screen title={t('menuCollections')} description={t('collectionsLead')} busy={loading}>
      <AddForm
        label={t('collectionNew')}
        placeholder={t('collectionPlaceholder')}
        action={t('create')}
        onAdd={(name) => send('createCollection', { name }).then(reload)}
      />
      <ErrorNotice error={error} onRetry={reload} />
      {data?.length ? (
        <ul className="cards">
          {data.map((collection) => (
            <CollectionTile key={collection.id} {...collection} />
          ))}
        </ul>
      ) : (
        data && (
          <EmptyState icon="folder" title={t('collectionsEmpty')}>
            {t('collectionsEmptyHint')}
          </EmptyState>
        )
      )}
      <CollectionDetails />
    </Screen>
  );
}
