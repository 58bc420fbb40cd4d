import { createContext, useContext } from 'react';
import type { Selection } from '../catalog/selection.ts';
import type { SiteOutline } from '../catalog/views.ts';
import { useData } from '../ui/data.ts';
import type { Address } from './address.ts';

export interface Site extends Address {
  /** False in prerendered HTML, and in the render that takes it over: the reader's address is not known yet. */
  ready: boolean;
  /** Goes to an address relative to the site's root. Unless it names a pair, the pair stays. */
  navigate: (to: string, options?: { replace?: boolean }) => void;
  /** Changes the pair on this page, and remembers it. */
  choose: (selection: Selection) => void;
}

export const SiteContext = createContext<Site | undefined>(undefined);

export function useSite(): Site {
  const site = useContext(SiteContext);
  if (!site) throw new Error('useSite needs an <App> around it.');
  return site;
}

export const useOutline = (): SiteOutline => useData<SiteOutline>('data/site.json');
