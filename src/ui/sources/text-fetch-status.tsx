import type { ReactNode } from 'react';
import { t } from '@/messages/text';
import { Progress } from '@/ui/kit/progress';
import { useRequest } from '@/ui/kit/use-request';
import { Reasons, total } from './reasons';

export function TextFetchStatus(): ReactNode {
  const { data: pass } = useRequest('textFetch', undefined, ['sources']);
  if (!pass) return null;
  const failed = Object.entries(pass.failed);
  const counts = t('textFetchCounts', pass.fetched, total(failed));
  return (
    <div>
      {pass.isDone ? <p>{counts}</p> : <Progress label={`${t('textFetchRunning')} ${counts}`} />}
      <Reasons reasons={failed.map(([cause, count]) => [t('reasonFailed', count, cause), count])} />
    </div>
  );
}
