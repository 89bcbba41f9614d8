import type { ReactNode } from 'react';
import { useRequest } from '@/ui/kit/use-request';

/** Shows what a choice means for the copy, if one is set up. */
export function CopyRemark({ children }: { children: string }): ReactNode {
  const store = useRequest('syncStatus', undefined).data?.store;
  return store && <p className="muted">{children}</p>;
}
