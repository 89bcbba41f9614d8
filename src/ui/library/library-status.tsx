import type { ReactNode } from 'react';
import { t } from '@/messages/text';
import { Button } from '@/ui/kit/button';
import { Notice } from '@/ui/kit/notice';
import { useRequest } from '@/ui/kit/use-request';
import type { SettingsHandle } from '@/ui/kit/use-settings';
import { WorkNotice } from '@/ui/work/work-notice';
import { hrefOf } from './route';

function StateNotice({ settings, change }: SettingsHandle): ReactNode {
  if (settings?.mode === 'off') {
    const setUp = (
      <a className="button compact" href={hrefOf('for-you')}>
        {t('setUp')}
      </a>
    );
    return (
      <Notice tone="warning" actions={setUp}>
        {t('offTitle')}
      </Notice>
    );
  }
  const resume = (
    <Button compact onClick={() => change({ paused: false })}>
      {t('resume')}
    </Button>
  );
  return (
    settings?.paused && (
      <Notice tone="warning" actions={resume}>
        {t('pausedTitle')}
      </Notice>
    )
  );
}

/** Beside the screen rather than above it, so that its coming and going moves nothing. */
export function LibraryStatus({ settings }: { settings: SettingsHandle }): ReactNode {
  const work = useRequest('workStatus', undefined, ['work']);
  return (
    <div className="library-status stack">
      <StateNotice {...settings} />
      <WorkNotice status={work.data} />
    </div>
  );
}
