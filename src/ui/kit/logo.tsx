import type { ReactNode } from 'react';
import { t } from '@/messages/text';

export function Logo(): ReactNode {
  return (
    <span className="logo">
      <img src="/icon.svg" alt="" />
      {t('appName')}
    </span>
  );
}
