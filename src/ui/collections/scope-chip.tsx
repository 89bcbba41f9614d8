import type { ReactNode } from 'react';
import { t } from '@/messages/text';
import { SelectChip } from '@/ui/kit/chip';
import { useRequest } from '@/ui/kit/use-request';

interface ScopeChipProps {
  value: string | undefined;
  onChange: (collection: string | undefined) => void;
}

/** Narrows a screen to one collection. It is absent while there is none. */
export function ScopeChip(props: ScopeChipProps): ReactNode {
  const { data } = useRequest('collections', undefined, ['collections']);
  if (!data) return null;
  const options = data.map(({ id, name }) => ({ value: id, label: name }));
  return (
    <SelectChip label={t('collection')} anyLabel={t('wholeLibrary')} options={options} {...props} />
  );
}
