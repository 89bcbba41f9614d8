import type { ComponentProps, ReactNode } from 'react';

/** Opens in a new tab. An address that is not http(s) is no link, only its text. */
export function WebLink({ href, ...rest }: ComponentProps<'a'> & { href: string }): ReactNode {
  if (!/^https?:\/\//i.test(href)) return <span className={rest.className}>{rest.children}</span>;
  return <a href={href} target="_blank" rel="noreferrer" {...rest} />;
}
