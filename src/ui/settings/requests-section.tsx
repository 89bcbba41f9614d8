import type { ReactNode } from 'react';
import type { Settings } from '@/library/records/settings';
import { t, type TextKey } from '@/messages/text';
import { Section } from '@/ui/kit/section';
import { Switch } from '@/ui/kit/switch';
import { hrefOf } from '@/ui/library/route';
import type { SettingsSectionProps } from './section-props';

type Kind = keyof Settings['requests'];

/** Keyed by the setting, so that a new kind of request cannot be left off the list. */
const KINDS: Record<Kind, { label: TextKey; hint: TextKey; route: string; link: TextKey }> = {
  feeds: { label: 'requestFeeds', hint: 'requestFeedsHint', route: 'sources', link: 'manageFeeds' },
  pageText: {
    label: 'requestText',
    hint: 'requestTextHint',
    route: 'sources',
    link: 'manageImports',
  },
  backup: {
    label: 'requestBackup',
    hint: 'requestBackupHint',
    route: 'backup',
    link: 'manageBackup',
  },
};

export function RequestsSection({
  settings: { requests },
  change,
}: SettingsSectionProps): ReactNode {
  return (
    <Section title={t('requestsTitle')} description={t('requestsLead')}>
      {Object.entries(KINDS).map(([kind, { label, hint, route, link }]) => (
        <Switch
          key={kind}
          label={t(label)}
          hint={
            <>
              {t(hint)} <a href={hrefOf(route)}>{t(link)}</a>
            </>
          }
          checked={requests[kind as Kind]}
          onChange={(isOn) => change({ requests: { ...requests, [kind]: isOn } })}
        />
      ))}
    </Section>
  );
}
