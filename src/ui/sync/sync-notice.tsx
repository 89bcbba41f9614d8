import type { ReactNode } from 'react';
import { t } from '@/messages/text';
import { Button } from '@/ui/kit/button';
import { formatDate } from '@/ui/kit/format';
import { Notice } from '@/ui/kit/notice';
import { useRequest } from '@/ui/kit/use-request';

/** Shown once the copy has been failing for a week. Until then Akin tries again quietly. */
export function SyncNotice({
  onOpen,
  enabled,
}: {
  onOpen: () => void;
  enabled?: boolean;
}): ReactNode {
  const { isOverdue, failingSince = 0 } =
    useRequest('syncStatus', undefined, ['sync'], enabled).data ?? {};
  const open = (
    <Button compact onClick={onOpen}>
      {t('syncSeeWhy')}
    </Button>
  );
  return (
    isOverdue && (
      <Notice tone="warning" actions={open}>
        {t('syncOverdue', formatDate(failingSince))}
      </Notice>
    )
  );
}
