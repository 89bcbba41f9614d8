import type { ReactNode } from 'react';
import { DEFAULT_SETTINGS } from '@/library/records/settings';
import { t } from '@/messages/text';
import { Button } from '@/ui/kit/button';
import { Field } from '@/ui/kit/field';
import { formatShare } from '@/ui/kit/format';
import { Section } from '@/ui/kit/section';
import type { SettingsSectionProps } from './section-props';

const WEIGHTS = [
  ['content', 'weightContent', 'weightContentHint'],
  ['personal', 'weightPersonal', 'weightPersonalHint'],
  ['collaborative', 'weightCollaborative', 'weightCollaborativeHint'],
] as const;

export function WeightsSection({ settings: { weights }, change }: SettingsSectionProps): ReactNode {
  const sum = weights.content + weights.personal + weights.collaborative;
  const isDefault = WEIGHTS.every(([name]) => weights[name] === DEFAULT_SETTINGS.weights[name]);
  const reset = (
    <Button compact busy={isDefault} onClick={() => change({ weights: DEFAULT_SETTINGS.weights })}>
      {t('weightsReset')}
    </Button>
  );
  return (
    <Section title={t('weightsTitle')} description={t('weightsLead')} actions={reset}>
      <div className="weights">
        {WEIGHTS.map(([name, label, hint]) => (
          <div key={name}>
            <Field
              type="range"
              min={0}
              max={1}
              step={0.05}
              label={t(label)}
              hint={t(hint)}
              value={weights[name]}
              onChange={(event) =>
                change({ weights: { ...weights, [name]: event.target.valueAsNumber } })
              }
            />
            <span>{formatShare(sum && weights[name] / sum)}</span>
          </div>
        ))}
      </div>
    </Section>
  );
}
