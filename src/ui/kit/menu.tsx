import { useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { IconButton } from './button';

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

interface MenuProps {
  label: string;
  /** Buttons. They stay mounted while the menu is closed, so that what they began can end. */
  children: (close: () => void) => ReactNode;
}

/** A button that discloses others. No popover: the sidebar would take that for a cover. */
export function Menu({ label, children }: MenuProps): ReactNode {
  const id = useId();
  const [isOpen, setIsOpen] = useState(false);
  const close = (): void => {
    setIsOpen(false);
    document.getElementById(`${id}-opener`)?.focus();
  };
  const box = useRef<HTMLDivElement>(null);

  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (!isOpen || (!step && event.key !== 'Escape')) return;
    // Escape would close the popup or the sidebar too.
    event.preventDefault();
    event.stopPropagation();
    if (!step) return close();
    const buttons = [...box.current!.querySelectorAll<HTMLElement>('button:enabled')];
    buttons.at((buttons.indexOf(event.target as HTMLElement) + step) % buttons.length)?.focus();
  }

  return (
    <div
      ref={box}
      className="menu"
      onKeyDown={onKeyDown}
      onBlur={({ relatedTarget }) => box.current?.contains(relatedTarget) || setIsOpen(false)}
    >
      <IconButton
        id={`${id}-opener`}
        icon="more"
        label={label}
        aria-expanded={isOpen}
        aria-controls={id}
        onClick={() => setIsOpen(!isOpen)}
      />
      <div id={id} className="menu-items" tabIndex={-1} hidden={!isOpen}>
        {children(close)}
      </div>
    </div>
  );
}
