import './library.css';
import { Suspense, useEffect, useRef, type ReactNode } from 'react';
import { t } from '@/messages/text';
import { Button } from '@/ui/kit/button';
import { Icon } from '@/ui/kit/icon';
import { Logo } from '@/ui/kit/logo';
import { ErrorNotice } from '@/ui/kit/notice';
import { useSettings } from '@/ui/kit/use-settings';
import { WelcomeScreen } from '@/ui/welcome/welcome-screen';
import { hrefOf, useRoute } from './route';
import { SCREENS } from './screens';

const HOME = 'for-you';

export function LibraryApp(): ReactNode {
  const { settings, error } = useSettings();
  const route = useRoute();
  const main = useRef<HTMLElement>(null);
  const name = SCREENS.has(route.name) ? route.name : HOME;
  const View = SCREENS.get(name)?.View;

  useEffect(() => void scrollTo(0, 0), [name]);

  if (!settings && !error) return null;
  if (settings?.mode === 'off' && name === HOME) return <WelcomeScreen />;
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
                <a key={other} href={hrefOf(other)} aria-current={other === name && 'page'}>
                  <Icon name={menu.icon} />
                  {t(menu.label)}
                </a>
              ),
          )}
        </nav>
      </header>
      <main ref={main} tabIndex={-1} className="stack">
        <ErrorNotice error={error} title={t('libraryFailed')} />
        <Suspense>{View && <View />}</Suspense>
      </main>
    </div>
  );
}
