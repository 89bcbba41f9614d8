import { useState, type ReactNode } from 'react';
import { Button } from './button';
import { Field } from './field';
import { ErrorNotice } from './notice';
import { useAction } from './use-action';

interface AddFormProps {
  label: string;
  placeholder?: string;
  action: string;
  /** The field empties once this succeeds, and shows the cause if it fails. */
  onAdd: (text: string) => unknown;
}

export function AddForm({ label, placeholder, action, onAdd }: AddFormProps): ReactNode {
  const [text, setText] = useState('');
  const add = useAction(async () => {
    await onAdd(text);
    setText('');
  });
  return (
    <form className="add-form stack" onSubmit={add.submit}>
      <div className="row bottom">
        <Field
          required
          className="grow"
          label={label}
          placeholder={placeholder}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        <Button type="submit" busy={add.busy}>
          {action}
        </Button>
      </div>
      <ErrorNotice error={add.error} />
    </form>
  );
}
