import '@/ui/styles/base.css';
import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { t } from '@/messages/text';

export function mount(view: ReactNode): void {
  document.documentElement.lang = t('appLanguage');
  createRoot(document.body.appendChild(document.createElement('div'))).render(view);
}
