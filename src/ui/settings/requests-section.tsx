import type { ReactNode } from 'react';
import type { Settings } from '@/library/records/settings';
import { t, type TextKey } from '@/messages/text';
import { Section } from '@/ui/kit/section';
import { Switch } from '@/ui/kit/switch';
import type { SettingsSectionProps } from './section-props';

type Kind = keyof Settings['requests'];

/** Keyed by the setting, so that a new kind of request cannot be left off the list. */
const KINDS: Record<Kind, [label: TextKey, hint: TextKey]> = {
  feeds: ['requestFeeds', 'requestFeedsHint'],
  pageText: ['requestText', 'requestTextHint'],
  backup: ['requestBackup', 'requestBackupHint'],
};

export function RequestsSection({
  settings: { requests },
  change,
}: SettingsSectionProps): ReactNode {
  return (
    <Section title={t('requestsTitle')} description={t('requestsLead')}>
      {Object.entries(KINDS).map(([kind, [label, hint]]) => (
        <Switch
          key={kind}
          label={t(label)}
          hint={t(hint)}
          checked={requests[kind as Kind]}
          onChange={(isOn) => change({ requests: { ...requests, [kind]: isOn } })}
        />
      ))}
    </Section>
  );
}
