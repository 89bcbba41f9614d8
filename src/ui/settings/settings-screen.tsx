import './settings.css';
import type { ReactNode } from 'react';
import { t } from '@/messages/text';
import { ErrorNotice } from '@/ui/kit/notice';
import { Screen } from '@/ui/kit/section';
import { useSettings } from '@/ui/kit/use-settings';
import { WorkSection } from '@/ui/work/work-section';
import { FeedsSummary } from './feeds-summary';
import { ReadingSection } from './reading-section';
import { RequestsSection } from './requests-section';
import { SitesSection } from './sites-section';
import { StorageSection } from './storage-section';
import { WeightsSection } from './weights-section';

const SECTIONS = [
  ReadingSection,
  SitesSection,
  WeightsSection,
  FeedsSummary,
  RequestsSection,
  StorageSection,
];

export function SettingsScreen(): ReactNode {
  const { settings, change, error } = useSettings();
  return (
    <Screen title={t('menuSettings')} description={t('settingsLead')}>
      {settings && (
        <div className="settings stack">
          {SECTIONS.map((Part, i) => (
            <Part key={i} settings={settings} change={change} />
          ))}
          <WorkSection />
        </div>
      )}
      <div className="settings-error">
        <ErrorNotice error={error} title={t('settingsFailed')} />
      </div>
    </Screen>
  );
}
