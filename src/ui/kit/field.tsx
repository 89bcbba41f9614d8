import { useId, type ComponentProps, type ReactNode } from 'react';

interface Labelling {
  label: string;
  hint?: ReactNode;
  /** Goes on the wrapper, for layout. */
  className?: string;
}

interface Control {
  id: string;
  className: string;
  'aria-describedby'?: string;
}

function Labelled(props: Labelling & { children: (control: Control) => ReactNode }): ReactNode {
  const id = useId();
  const hintId = props.hint ? `${id}-hint` : undefined;
  return (
    <div className={`field ${props.className ?? ''}`}>
      <label htmlFor={id}>{props.label}</label>
      {props.children({ id, className: 'input', 'aria-describedby': hintId })}
      {hintId && (
        <p id={hintId} className="muted small">
          {props.hint}
        </p>
      )}
    </div>
  );
}

type FieldProps<Tag extends 'input' | 'select' | 'textarea'> = Labelling & ComponentProps<Tag>;

export function Field({ label, hint, className, ...rest }: FieldProps<'input'>): ReactNode {
  return (
    <Labelled {...{ label, hint, className }}>{(own) => <input {...own} {...rest} />}</Labelled>
  );
}

export function SelectField({ label, hint, className, ...rest }: FieldProps<'select'>): ReactNode {
  return (
    <Labelled {...{ label, hint, className }}>{(own) => <select {...own} {...rest} />}</Labelled>
  );
}

export function TextArea({ label, hint, className, ...rest }: FieldProps<'textarea'>): ReactNode {
  return (
    <Labelled {...{ label, hint, className }}>{(own) => <textarea {...own} {...rest} />}</Labelled>
  );
}
