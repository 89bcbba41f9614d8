import './library.css';
import { Suspense, useEffect, useRef, type ReactNode } from 'react';
import { t } from '@/messages/text';
import { CardActionsContext, type CardActions } from '@/ui/cards/card-actions';
import { Button } from '@/ui/kit/button';
import { Icon } from '@/ui/kit/icon';
import { Logo } from '@/ui/kit/logo';
import { ErrorNotice } from '@/ui/kit/notice';
import { useSettings } from '@/ui/kit/use-settings';
import { ReviewNotice } from '@/ui/review/review-notice';
import { SiteAccessNotice } from '@/ui/site-access/site-access-notice';
import { useLacksAccess } from '@/ui/site-access/use-lacks-access';
import { SyncNotice } from '@/ui/sync/sync-notice';
import { WelcomeScreen } from '@/ui/welcome/welcome-screen';
import { LibraryStatus } from './library-status';
import { hrefOf, navigate, useRoute } from './route';
import { SCREENS } from './screens';

const HOME = 'for-you';
const CARD_ACTIONS: CardActions = {
  findSimilar: (id) => navigate('like', { id }),
  read: (id, q) => navigate('read', { id, q }),
};

export function LibraryApp(): ReactNode {
  const handle = useSettings();
  const { settings, error } = handle;
  const route = useRoute();
  const lacksAccess = useLacksAccess();
  const main = useRef<HTMLElement>(null);
  const name = SCREENS.has(route.name) ? route.name : HOME;
  const { View, partOf = name } = SCREENS.get(name)!;

  const subject = route.params.get('id');
  useEffect(() => void scrollTo(0, 0), [name, subject]);

  if (!settings && !error) return null;
  if (settings?.mode === 'off' && (name === HOME || name === 'start'))
    return <WelcomeScreen settings={settings} />;
  return (
    <div className="library">
      <header className="library-side">
        <Button className="skip-link" onClick={() => main.current?.focus()}>
          {t('skipToContent')}
        </Button>
        <Logo />
        <nav aria-label={t('menuLabel')}>
          {[...SCREENS].map(
            ([other, { menu }]) =>
              menu && (
                <a
                  key={other}
                  href={hrefOf(other)}
                  aria-current={other === partOf ? 'page' : undefined}
                >
                  <Icon name={menu.icon} />
                  {t(menu.label)}
                </a>
              ),
          )}
        </nav>
        <LibraryStatus settings={handle} />
      </header>
      <main ref={main} tabIndex={-1} className="stack">
        <ErrorNotice error={error} title={t('libraryFailed')} />
        {name !== 'review' && <ReviewNotice onOpen={() => navigate('review')} />}
        {partOf !== 'data' && <SyncNotice onOpen={() => navigate('data')} />}
        {lacksAccess && <SiteAccessNotice>{t('siteAccessPages')}</SiteAccessNotice>}
        <CardActionsContext value={CARD_ACTIONS}>
          <Suspense>
            <View />
          </Suspense>
        </CardActionsContext>
      </main>
    </div>
  );
}
