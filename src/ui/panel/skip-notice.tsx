import type { ReactNode } from 'react';
import { isOnSite } from '@/library/filter';
import { send } from '@/messages/send';
import type { Settings } from '@/library/records/settings';
import type { SkipReason, TabRequest } from '@/messages/tab';
import { t, type TextKey } from '@/messages/text';
import { Button } from '@/ui/kit/button';
import { plural } from '@/ui/kit/format';
import { Notice } from '@/ui/kit/notice';
import { useRequest } from '@/ui/kit/use-request';
import type { Act } from './use-tab';

const REASONS: Record<SkipReason, TextKey> = {
  paused: 'skipPaused',
  forgotten: 'skipForgotten',
  blocked: 'skipBlocked',
  'not-chosen': 'skipNotChosen',
  'private-window': 'skipPrivateWindow',
  'local-address': 'skipLocalAddress',
  'sensitive-field': 'skipSensitiveField',
  noindex: 'skipNoindex',
  'skip-list': 'skipSkipList',
  paywall: 'skipPaywall',
  error: 'skipError',
  'bot-check': 'skipBotCheck',
  private: 'skipPrivate',
  empty: 'skipEmpty',
  'disk-full': 'skipDiskFull',
};

interface SkipNoticeProps {
  request: TabRequest;
  site: string;
  reason: SkipReason;
  act: Act;
}

async function changeSettings(change: (now: Settings) => Partial<Settings>): Promise<unknown> {
  return send('changeSettings', change(await send('settings')));
}

/** Says why the page is not saved, and offers to lift that. */
export function SkipNotice({ request, site, reason, act }: SkipNoticeProps): ReactNode {
  const isBlocked = reason === 'blocked';
  const onSite = useRequest(
    'browse',
    { filter: { site }, offset: 0, limit: 0 },
    ['pages'],
    isBlocked,
  );
  const purgeable = (isBlocked && onSite.data?.total) || 0;
  const offer = (label: string, work: () => Promise<unknown>, variant?: 'danger'): ReactNode => (
    <Button compact variant={variant} onClick={() => act(() => work().then(onSite.reload))}>
      {label}
    </Button>
  );

  const actions = (
    <>
      {offer(t('saveAnyway'), () => send('saveTab', request))}
      {reason === 'paused' && offer(t('resume'), () => send('changeSettings', { paused: false }))}
      {isBlocked &&
        offer(t('unblock'), () =>
          changeSettings(({ blockedSites }) => ({
            blockedSites: blockedSites.filter((other) => !isOnSite(site, other)),
          })),
        )}
      {purgeable > 0 &&
        offer(
          plural(purgeable, 'purgeOne', 'purgeMany'),
          () => send('blockSite', { site, purge: true }),
          'danger',
        )}
      {reason === 'not-chosen' &&
        offer(t('chooseThisSite'), () =>
          changeSettings(({ chosenSites }) => ({ chosenSites: [...chosenSites, site] })),
        )}
    </>
  );
  return (
    <Notice tone="warning" actions={actions}>
      {t(REASONS[reason], site)}
    </Notice>
  );
}
