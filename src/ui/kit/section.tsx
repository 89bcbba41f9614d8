import { useId, type ReactNode } from 'react';

interface SectionProps {
  title: string;
  description?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

/** One screen of the library page, under its only first-level heading. */
export function Screen({
  title,
  description,
  actions,
  busy,
  children,
}: SectionProps & { busy?: boolean }): ReactNode {
  return (
    <div className="screen stack" aria-busy={busy}>
      <title>{`${title} · Akin`}</title>
      <header className="row">
        <div className="grow">
          <h1>{title}</h1>
          {description && <p className="muted">{description}</p>}
        </div>
        {actions}
      </header>
      {children}
    </div>
  );
}

export function Section({ title, description, actions, children }: SectionProps): ReactNode {
  const id = useId();
  return (
    <section className="panel stack" aria-labelledby={id}>
      <header className="row">
        <div className="grow">
          <h2 id={id}>{title}</h2>
          {description && <p className="muted">{description}</p>}
        </div>
        {actions}
      </header>
      {children}
    </section>
  );
}
