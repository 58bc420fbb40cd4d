import type { ComponentProps, ReactElement } from 'react';
import type { Pair } from '../catalog/languages.ts';
import { withSelection } from './address.ts';
import { useSite } from './site-context.ts';

interface Props extends ComponentProps<'a'> {
  /** Relative to the site's root. */
  to: string;
  /** Instead of the pair being read. */
  pair?: Pair;
}

/** A link within the site that carries the pair. */
export function Link({ to, pair, children, ...attributes }: Props): ReactElement {
  const { selection, ready } = useSite();
  const href = pair || ready ? withSelection(to, pair ? { ...pair, extra: [] } : selection) : `./${to}`;
  return (
    <a href={href} {...attributes}>
      {children}
    </a>
  );
}
