import type { ReactNode } from 'react';
import { languageIds, languages } from '../catalog/languages.ts';
import { useSite } from './site-context.ts';

/** The name of the reader's source or first target. Prerendered HTML holds every name, and early.ts shows one. */
export function LanguageName({ side }: { side: 'from' | 'to' }): ReactNode {
  const { selection, ready } = useSite();
  const marker = side === 'from' ? 'data-from' : 'data-first-to';
  return (ready ? [selection[side]] : languageIds).map((id) => (
    <span key={id} {...{ [marker]: id }}>
      {languages[id].name}
    </span>
  ));
}
