import type { ReactNode } from 'react';
import { t } from '@/messages/text';
import { Button } from '@/ui/kit/button';
import { Progress } from '@/ui/kit/progress';

interface TaskProgressProps {
  label: string;
  task: { busy: boolean; share: number | undefined; cancel: () => void };
}

export function TaskProgress({ label, task }: TaskProgressProps): ReactNode {
  if (!task.busy) return null;
  return (
    <div className="row bottom">
      <div className="grow">
        <Progress label={label} value={task.share} />
      </div>
      <Button compact onClick={task.cancel}>
        {t('archiveStop')}
      </Button>
    </div>
  );
}
