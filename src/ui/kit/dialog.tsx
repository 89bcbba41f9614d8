import { useId, useLayoutEffect, useRef, type ReactNode } from 'react';
import { t } from '@/messages/text';
import { Button } from './button';
import { ErrorNotice } from './notice';
import { useAction } from './use-action';

interface DialogProps {
  title: string;
  onClose: () => void;
  children?: ReactNode;
}

/** Modal for as long as it is rendered. */
export function Dialog({ title, onClose, children }: DialogProps): ReactNode {
  const id = useId();
  const ref = useRef<HTMLDialogElement>(null);
  // Closing before the element is removed is what hands the focus back.
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    return () => dialog?.close();
  }, []);
  return (
    <dialog ref={ref} className="dialog" aria-labelledby={id} onClose={onClose}>
      <div className="stack">
        <h2 id={id}>{title}</h2>
        {children}
      </div>
    </dialog>
  );
}

interface ConfirmDialogProps extends DialogProps {
  confirmLabel: string;
  danger?: boolean;
  disabled?: boolean;
  /** The dialog closes once this succeeds, and shows the cause if it fails. */
  onConfirm: () => unknown;
}

export function ConfirmDialog(props: ConfirmDialogProps): ReactNode {
  const { title, confirmLabel, danger, disabled, onConfirm, onClose, children } = props;
  const confirm = useAction(async () => {
    await onConfirm();
    onClose();
  });
  return (
    <Dialog title={title} onClose={onClose}>
      <form className="stack" onSubmit={confirm.submit}>
        {children}
        <ErrorNotice error={confirm.error} />
        <footer className="row">
          <Button variant="quiet" onClick={onClose}>
            {t('cancel')}
          </Button>
          <Button
            type="submit"
            variant={danger ? 'danger' : 'primary'}
            busy={confirm.busy}
            disabled={disabled}
          >
            {confirmLabel}
          </Button>
        </footer>
      </form>
    </Dialog>
  );
}

/** Ends a dialog whose changes take effect at once. */
export function DoneFooter({ onDone }: { onDone: () => void }): ReactNode {
  return (
    <footer className="row">
      <Button variant="primary" onClick={onDone}>
        {t('done')}
      </Button>
    </footer>
  );
}
