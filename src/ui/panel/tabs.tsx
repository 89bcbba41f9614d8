import type { KeyboardEvent, ReactNode } from 'react';
import { t } from '@/messages/text';

const LABELS = { page: 'thisPage', 'for-you': 'menuForYou', search: 'menuSearch' } as const;
export type View = keyof typeof LABELS;
const VIEWS = Object.keys(LABELS) as View[];

/** Arrows only move the focus, since choosing Search hands it on to the search box. */
function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const tabs = [...event.currentTarget.querySelectorAll('button')];
  const own = tabs.indexOf(event.target as HTMLButtonElement);
  const next = { ArrowLeft: own - 1, ArrowRight: (own + 1) % tabs.length, Home: 0, End: -1 }[
    event.key
  ];
  if (next !== undefined) tabs.at(next)?.focus();
}

export function Tabs({
  value,
  onChange,
}: {
  value: View;
  onChange: (view: View) => void;
}): ReactNode {
  return (
    <div className="tabs" role="tablist" onKeyDown={moveFocus}>
      {VIEWS.map((view) => (
        <button
          key={view}
          id={`tab-${view}`}
          type="button"
          role="tab"
          aria-selected={view === value}
          aria-controls="view"
          tabIndex={view === value ? 0 : -1}
          onClick={() => onChange(view)}
        >
          {t(LABELS[view])}
        </button>
      ))}
    </div>
  );
}
