import type { ReactNode } from 'react';
import { t } from '@/messages/text';
import { Button } from '@/ui/kit/button';
import { Section } from '@/ui/kit/section';
import { Switch } from '@/ui/kit/switch';
import type { SettingsSectionProps } from './section-props';

export function ReadingSection({ settings, change }: SettingsSectionProps): ReactNode {
  const turnOff = settings.mode !== 'off' && (
    <Button compact onClick={() => change({ mode: 'off' })}>
      {t('turnOff')}
    </Button>
  );
  return (
    <Section title={t('readingTitle')} actions={turnOff}>
      <Switch
        label={t('pauseLabel')}
        hint={t('pauseHint')}
        checked={settings.paused}
        onChange={(paused) => change({ paused })}
      />
      <Switch
        label={t('linksLabel')}
        hint={t('linksHint')}
        checked={settings.collectLinks}
        onChange={(collectLinks) => change({ collectLinks })}
      />
      <Switch
        label={t('badgeLabel')}
        hint={t('badgeHint')}
        checked={settings.showBadge}
        onChange={(showBadge) => change({ showBadge })}
      />
      <Switch
        label={t('launcherLabel')}
        hint={t('launcherHint')}
        checked={settings.showLauncher}
        onChange={(showLauncher) => change({ showLauncher })}
      />
    </Section>
  );
}
