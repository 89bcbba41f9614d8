import type { ReactNode } from 'react';
import { t } from '@/messages/text';
import { Facts } from '@/ui/kit/facts';
import { ErrorNotice } from '@/ui/kit/notice';
import { Section } from '@/ui/kit/section';
import { useRequest } from '@/ui/kit/use-request';
import { hrefOf } from '@/ui/library/route';

export function FeedsSummary(): ReactNode {
  const { data: feeds = [], error, reload } = useRequest('feeds', undefined, ['sources']);
  const manage = (
    <a className="button compact" href={hrefOf('sources')}>
      {t('manageFeeds')}
    </a>
  );
  return (
    <Section title={t('originFeed')} actions={manage}>
      <ErrorNotice error={error} onRetry={reload} />
      <Facts
        facts={[
          [t('settingsFeedsFollowed'), feeds.length.toLocaleString()],
          [t('settingsFeedsFailing'), feeds.filter((feed) => feed.failure).length.toLocaleString()],
        ]}
      />
    </Section>
  );
}
