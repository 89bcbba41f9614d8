import type { ReactNode } from 'react';
import { Icon } from './icon';

interface ToggleChipProps {
  label: string;
  pressed: boolean;
  onChange: (pressed: boolean) => void;
}

export function ToggleChip({ label, pressed, onChange }: ToggleChipProps): ReactNode {
  return (
    <button
      type="button"
      className="chip"
      aria-pressed={pressed}
      onClick={() => onChange(!pressed)}
    >
      {label}
    </button>
  );
}

export interface ChipOption<Value> {
  value: Value;
  label: string;
}

interface SelectChipProps<Value> {
  label: string;
  /** Names the choice of no value. */
  anyLabel: string;
  value: Value | undefined;
  options: ChipOption<Value>[];
  onChange: (value: Value | undefined) => void;
}

/** A native menu under a chip that is only as wide as its current choice. */
export function SelectChip<Value extends string | number>(
  props: SelectChipProps<Value>,
): ReactNode {
  const { label, anyLabel, value, onChange } = props;
  const isListed = value === undefined || props.options.some((option) => option.value === value);
  const options = isListed ? props.options : [{ value, label: String(value) }, ...props.options];
  if (!options.length) return null;
  const chosen = options.find((option) => option.value === value);
  return (
    <span className={chosen ? 'chip chosen' : 'chip'}>
      <span className="truncate" aria-hidden="true">
        {chosen?.label ?? label}
      </span>
      <Icon name="chevron" />
      <select
        aria-label={label}
        value={value ?? ''}
        onChange={(event) => onChange(options[event.target.selectedIndex - 1]?.value)}
      >
        <option value="">{anyLabel}</option>
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
    </span>
  );
}
