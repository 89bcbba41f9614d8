import './welcome.css';
import { useState, type ReactNode } from 'react';
import type { Settings } from '@/library/records/settings';
import { send } from '@/messages/send';
import { t } from '@/messages/text';
import { Button } from '@/ui/kit/button';
import { Field } from '@/ui/kit/field';
import { Icon } from '@/ui/kit/icon';
import { Logo } from '@/ui/kit/logo';
import { ErrorNotice } from '@/ui/kit/notice';
import { Checkbox } from '@/ui/kit/switch';
import { useAction } from '@/ui/kit/use-action';
import { navigate } from '@/ui/library/route';
import { ModeChoices } from '@/ui/settings/mode-choices';
import { parseSites } from '@/ui/settings/parse-sites';

const PROMISES = [
  ['pages', 'welcomeKeptTitle', 'welcomeKept'],
  ['lock', 'welcomeWhereTitle', 'welcomeWhere'],
  ['block', 'welcomeNeverTitle', 'welcomeNever'],
] as const;

export function WelcomeScreen({ settings }: { settings: Settings }): ReactNode {
  // From an earlier time that Akin was on, if any.
  const { chosenSites: chosen, requests } = settings;
  const [mode, setMode] = useState<'all' | 'chosen'>(chosen.length ? 'chosen' : 'all');
  const [sites, setSites] = useState(chosen.join(' '));
  const [pictures, setPictures] = useState(!!requests.pictures);
  const turnOn = useAction(async () => {
    await send('changeSettings', {
      mode,
      ...(mode === 'chosen' && { chosenSites: parseSites(sites) }),
      ...(pictures !== !!requests.pictures && { requests: { ...requests, pictures } }),
    });
    navigate('start');
  });

  return (
    <main className="welcome">
      <div className="stack">
        <Logo />
        <h1>{t('welcomeTitle')}</h1>
        <p className="muted">{t('welcomeLead')}</p>
        <ul className="list">
          {PROMISES.map(([icon, title, text]) => (
            <li key={icon}>
              <Icon name={icon} />
              <p>
                <strong>{t(title)}</strong> {t(text)}
              </p>
            </li>
          ))}
        </ul>
      </div>
      <form className="panel stack" onSubmit={turnOn.submit}>
        <header>
          <h2>{t('modeLabel')}</h2>
        </header>
        <ModeChoices value={mode} onChange={setMode} />
        {mode === 'chosen' && (
          <Field
            label={t('chosenSites')}
            hint={t('welcomeSitesHint')}
            placeholder={t('sitePlaceholder')}
            value={sites}
            onChange={(event) => setSites(event.target.value)}
          />
        )}
        <hr />
        <Checkbox
          label={t('requestPictures')}
          hint={t('requestPicturesHint')}
          checked={pictures}
          onChange={setPictures}
        />
        <ErrorNotice error={turnOn.error} />
        <Button type="submit" variant="primary" busy={turnOn.busy}>
          {t('turnOn')}
        </Button>
        <p className="muted small">
          {t('welcomeUntilThen')} <a href="#/data">{t('welcomeMoving')}</a>
        </p>
      </form>
    </main>
  );
}
