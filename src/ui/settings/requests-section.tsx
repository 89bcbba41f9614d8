import type { ReactNode } from 'react';
import type { Settings } from '@/library/records/settings';
import { askConsent } from '@/messages/data-consent';
import { t, type TextKey } from '@/messages/text';
import { Section } from '@/ui/kit/section';
import { Switch } from '@/ui/kit/switch';
import { useConsent } from '@/ui/kit/use-consent';
import type { SettingsSectionProps } from './section-props';

type Kind = keyof Settings['requests'];

/** Keyed by the setting, so that a new kind of request cannot be left off the list. */
const KINDS: Record<Kind, [label: TextKey, hint: TextKey]> = {
  feeds: ['requestFeeds', 'requestFeedsHint'],
  pageText: ['requestText', 'requestTextHint'],
  pictures: ['requestPictures', 'requestPicturesHint'],
  sync: ['requestSync', 'requestSyncHint'],
  backup: ['requestBackup', 'requestBackupHint'],
};

export function RequestsSection({
  settings: { requests },
  change,
}: SettingsSectionProps): ReactNode {
  const shown = {
    ...requests,
    backup: useConsent('backup') && requests.backup,
    sync: useConsent('sync') && requests.sync,
  };

  async function turn(kind: string, isOn: boolean): Promise<void> {
    if ((kind === 'backup' || kind === 'sync') && isOn && !(await askConsent(kind))) return;
    change({ requests: { ...requests, [kind]: isOn } });
  }

  return (
    <Section title={t('requestsTitle')} description={t('requestsLead')}>
      {Object.entries(KINDS).map(([kind, [label, hint]]) => (
        <Switch
          key={kind}
          label={t(label)}
          hint={t(hint)}
          checked={!!shown[kind as Kind]}
          onChange={(isOn) => turn(kind, isOn)}
        />
      ))}
    </Section>
  );
}
