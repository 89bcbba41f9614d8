import './settings.css';
import type { ReactNode } from 'react';
import { t } from '@/messages/text';
import { ErrorNotice } from '@/ui/kit/notice';
import { Screen } from '@/ui/kit/section';
import { useSettings } from '@/ui/kit/use-settings';
import { FeedsSection } from '@/ui/sources/feeds-section';
import { WorkSection } from '@/ui/work/work-section';
import { ReadingSection } from './reading-section';
import { RequestsSection } from './requests-section';
import { SitesSection } from './sites-section';
import { StorageSection } from './storage-section';
import { WeightsSection } from './weights-section';

export function SettingsScreen(): ReactNode {
  const { settings, change, error } = useSettings();
  return (
    <Screen title={t('menuSettings')} description={t('settingsLead')} busy={!settings && !error}>
      {settings && (
        <div className="settings stack">
          <ReadingSection {...{ settings, change }} />
          <SitesSection {...{ settings, change }} />
          <WeightsSection {...{ settings, change }} />
          <FeedsSection isOn={settings.requests.feeds} />
          <RequestsSection {...{ settings, change }} />
          <StorageSection {...{ settings, change }} />
          <WorkSection />
        </div>
      )}
      <div className="settings-error">
        <ErrorNotice error={error} title={t('settingsFailed')} />
      </div>
    </Screen>
  );
}
