import type { ReactNode } from 'react';
import { t } from '@/messages/text';
import { ErrorNotice } from '@/ui/kit/notice';
import { Screen } from '@/ui/kit/section';
import { Switch } from '@/ui/kit/switch';
import { useSettings } from '@/ui/kit/use-settings';
import { FeedsSection } from './feeds-section';
import { ImportSection } from './import-section';
import { TextFetchStatus } from './text-fetch-status';

export function SourcesScreen(): ReactNode {
  const { settings, change, error } = useSettings();
  const allow = (kind: 'feeds' | 'pageText') => (isOn: boolean) =>
    settings && change({ requests: { ...settings.requests, [kind]: isOn } });
  return (
    <Screen title={t('sourcesTitle')} description={t('sourcesIntro')} busy={!settings && !error}>
      <ErrorNotice error={error} />
      {settings && (
        <>
          <ImportSection>
            <Switch
              label={t('textFetchSwitch')}
              hint={t('textFetchHint')}
              checked={settings.requests.pageText}
              onChange={allow('pageText')}
            />
            {settings.requests.pageText && <TextFetchStatus />}
          </ImportSection>
          <FeedsSection isOn={settings.requests.feeds} onSwitch={allow('feeds')} />
        </>
      )}
    </Screen>
  );
}
