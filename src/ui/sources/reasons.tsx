import type { ReactNode } from 'react';

export type Counted = [words: string, count: number];

export const total = (counts: Counted[]): number => counts.reduce((sum, [, n]) => sum + n, 0);

export function Reasons({ reasons }: { reasons: Counted[] }): ReactNode {
  return reasons.map(([words]) => (
    <p key={words} className="muted small">
      {words}
    </p>
  ));
}
