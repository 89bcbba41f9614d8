import type { ReactNode } from 'react';
import type { Collection } from '@/library/records/collection';
import { t } from '@/messages/text';
import { Details } from '@/ui/kit/details';
import { Facts } from '@/ui/kit/facts';
import { formatSize, formatWhen } from '@/ui/kit/format';
import { ErrorNotice } from '@/ui/kit/notice';
import { useRequest } from '@/ui/kit/use-request';

const PENDING = '…';

interface CollectionDetailsProps {
  /** Without one, the details of the whole library. */
  collection?: Collection;
}

function TechnicalFacts({ collection }: CollectionDetailsProps): ReactNode {
  // A root hashes every page, so it is not made anew for each page of an import.
  const { data, error, reload } = useRequest('collectionDetails', { id: collection?.id }, [
    'collections',
  ]);
  const facts: [string, ReactNode][] = [
    [t('menuPages'), data?.count.toLocaleString() ?? PENDING],
    [t('factSize'), data ? formatSize(data.bytes) : PENDING],
    [t('factModel'), data?.model ?? PENDING],
    [t('factDimensions'), data?.dimensions ?? PENDING],
    [t('factSlot'), collection?.slot ?? 0],
  ];
  if (collection) facts.push([t('factChanged'), formatWhen(collection.changedAt)]);
  facts.push([t('factRoot'), <code key="root">{data?.merkleRoot ?? PENDING}</code>]);
  return (
    <>
      <Facts facts={facts} />
      <p className="muted small">{t('rootHint')}</p>
      <ErrorNotice error={error} onRetry={reload} />
    </>
  );
}

export function CollectionDetails({ collection }: CollectionDetailsProps): ReactNode {
  return (
    <Details summary={t(collection ? 'details' : 'detailsOfLibrary')}>
      <TechnicalFacts collection={collection} />
    </Details>
  );
}
