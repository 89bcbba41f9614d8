import { useState, type ReactNode } from 'react';

interface DetailsProps {
  summary: string;
  /** Opens it, for a part that needs the user now. */
  isNeeded?: boolean;
  children: ReactNode;
}

/** Its content is drawn, and so asks for its data, only while it is open. */
export function Details({ summary, isNeeded = false, children }: DetailsProps): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <details
      className="details"
      open={isOpen || isNeeded}
      onToggle={(event) => setIsOpen(event.currentTarget.open)}
    >
      <summary>{summary}</summary>
      {(isOpen || isNeeded) && <div className="stack">{children}</div>}
    </details>
  );
}
