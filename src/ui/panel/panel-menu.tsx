import type { ReactNode } from 'react';
import { send } from '@/messages/send';
import type { TabRequest } from '@/messages/tab';
import { t } from '@/messages/text';
import { Button } from '@/ui/kit/button';
import type { IconName } from '@/ui/kit/icon';
import { Menu } from '@/ui/kit/menu';
import { useRequest } from '@/ui/kit/use-request';
import { FollowFeedButton } from '@/ui/sources/follow-feed-button';
import type { Tab } from './use-tab';

interface PanelMenuProps {
  request: TabRequest;
  tab: Tab;
  /** Shows the view on which an action's outcome is seen. */
  onAct: () => void;
  /** The host's own items. */
  children?: ReactNode;
}

/** What is seldom needed. */
export function PanelMenu({ request, tab, onAct, children }: PanelMenuProps): ReactNode {
  const { state, act } = tab;
  const page = state && 'page' in state ? state.page : undefined;
  const skipped = state?.status === 'skipped' ? state.reason : undefined;
  const settings = useRequest('settings', undefined, ['settings'], !!state).data;
  const paused = !!settings?.paused;

  function items(close: () => void): ReactNode {
    const item = (icon: IconName, label: string, isOn: unknown, work: () => Promise<unknown>) => (
      <Button
        variant="quiet"
        icon={icon}
        disabled={!isOn}
        onClick={() => {
          close();
          onAct();
          act(work);
        }}
      >
        {label}
      </Button>
    );
    return (
      <>
        {state && 'feeds' in state && <FollowFeedButton feeds={state.feeds} />}
        {item('trash', t('forgetThisPage'), page && skipped !== 'forgotten', () =>
          send('forgetTab', request),
        )}
        {item('block', t('blockThisSite'), page?.site && skipped !== 'blocked', () =>
          send('blockSite', { site: page!.site, purge: false }),
        )}
        {item(paused ? 'play' : 'pause', t(paused ? 'resume' : 'pause'), settings, () =>
          send('changeSettings', { paused: !paused }),
        )}
        <hr />
        {children}
        {item('settings', t('menuSettings'), true, () =>
          send('openLibrary', { route: 'settings' }),
        )}
      </>
    );
  }

  return <Menu label={t('moreActions')}>{items}</Menu>;
}
