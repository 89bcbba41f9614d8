import { useId, type ReactNode } from 'react';

interface ToggleProps {
  label: string;
  hint?: ReactNode;
  checked: boolean;
  disabled?: boolean;
  onChange: (checked: boolean) => void;
}

function Toggle(props: ToggleProps & { type: string; role?: string; name?: string }): ReactNode {
  const { label, hint, onChange, ...input } = props;
  const id = useId();
  return (
    <div className="toggle">
      <input
        id={id}
        aria-describedby={hint ? `${id}-hint` : undefined}
        onChange={(event) => onChange(event.target.checked)}
        {...input}
      />
      <div>
        <label htmlFor={id}>{label}</label>
        {hint && (
          <p id={`${id}-hint`} className="muted small">
            {hint}
          </p>
        )}
      </div>
    </div>
  );
}

/** For a setting that takes effect at once. */
export function Switch(props: ToggleProps): ReactNode {
  return <Toggle type="checkbox" role="switch" {...props} />;
}

export function Checkbox(props: ToggleProps): ReactNode {
  return <Toggle type="checkbox" {...props} />;
}

interface ChoicesProps<Value> {
  label: string;
  value: Value;
  options: { value: Value; label: string; hint?: ReactNode }[];
  onChange: (value: Value) => void;
}

export function Choices<Value extends string>(props: ChoicesProps<Value>): ReactNode {
  const name = useId();
  return (
    <div role="radiogroup" aria-label={props.label} className="stack">
      {props.options.map(({ value, ...words }) => (
        <Toggle
          key={value}
          type="radio"
          name={name}
          checked={value === props.value}
          onChange={() => props.onChange(value)}
          {...words}
        />
      ))}
    </div>
  );
}
