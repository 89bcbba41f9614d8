import type { ReactNode } from 'react';
import { t } from '@/messages/text';
import { Choices } from '@/ui/kit/switch';

type Mode = 'all' | 'chosen';

export function ModeChoices(props: { value: Mode; onChange: (mode: Mode) => void }): ReactNode {
  return (
    <Choices
      label={t('modeLabel')}
      options={[
        { value: 'all', label: t('modeAll'), hint: t('modeAllHint') },
        { value: 'chosen', label: t('modeChosen'), hint: t('modeChosenHint') },
      ]}
      {...props}
    />
  );
}
