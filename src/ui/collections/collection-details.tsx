import type { ReactNode } from 'react';
import type { Collection } from '@/library/records/collection';
import { t } from '@/messages/text';
import { Facts } from '@/ui/kit/facts';
import { formatSize, formatWhen } from '@/ui/kit/format';
import { Icon } from '@/ui/kit/icon';
import { ErrorNotice } from '@/ui/kit/notice';
import { useRequest } from '@/ui/kit/use-request';
import { hrefOf } from '@/ui/library/route';

const LINKS = [
  ['pages', 'pages', 'menuPages'],
  ['for-you', 'spark', 'menuForYou'],
  ['interests', 'interests', 'menuInterests'],
  ['backup', 'shield', 'menuBackup'],
] as const;
const PENDING = '…';

/** Without a collection, the details of the whole library. */
export function CollectionDetails({ collection }: { collection?: Collection }): ReactNode {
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
      <ErrorNotice error={error} onRetry={reload} />
      <div className="row">
        {LINKS.map(([route, icon, label]) => (
          <a
            key={route}
            className="button compact"
            href={hrefOf(route, { collection: collection?.id })}
          >
            <Icon name={icon} />
            {t(label)}
          </a>
        ))}
      </div>
    </>
  );
}
