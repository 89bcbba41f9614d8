import type { ReactNode } from 'react';
import type { FeedLink } from '@/extract/extracted';
import { send } from '@/messages/send';
import { t } from '@/messages/text';
import { Button } from '@/ui/kit/button';
import { ErrorNotice } from '@/ui/kit/notice';
import { useAction } from '@/ui/kit/use-action';
import { useRequest } from '@/ui/kit/use-request';

/** Follows the first feed that the page names, which by custom is the site's main one. */
export function FollowFeedButton({ feeds }: { feeds: FeedLink[] }): ReactNode {
  const urls = feeds.map(({ url }) => url);
  const followed = useRequest('followsAny', { urls }, ['sources'], urls.length > 0);
  const follow = useAction(() => send('followPageFeed', { url: urls[0]! }));
  if (!urls.length || followed.data === undefined) return null;
  const isFollowed = followed.data || !!follow.result;
  return (
    <>
      <Button
        variant="quiet"
        icon={isFollowed ? 'check' : 'feed'}
        title={t(isFollowed ? 'feedManage' : 'feedFollowHint')}
        busy={follow.busy}
        onClick={() => (isFollowed ? send('openLibrary', { route: 'sources' }) : follow.run())}
      >
        {t(isFollowed ? 'feedFollowing' : 'feedFollow')}
      </Button>
      <ErrorNotice title={t('feedNotAdded')} error={follow.error} />
    </>
  );
}
