import type { ReactNode } from 'react';

interface ProgressProps {
  label: string;
  /** Without one, the bar only shows that work is going on. */
  value?: number;
  max?: number;
}

export function Progress({ label, value, max = 1 }: ProgressProps): ReactNode {
  return (
    <label className="field">
      <span className="muted small">{label}</span>
      <progress value={value} max={max} />
    </label>
  );
}
