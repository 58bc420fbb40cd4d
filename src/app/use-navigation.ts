import { startTransition, useEffect, useLayoutEffect, useMemo, useState } from 'react';
import { type Selection, targetsOf } from '../catalog/selection.ts';
import { pairNamedIn } from '../search/named-pair.ts';
import { type Address, formatAddress, readAddress } from './address.ts';
import { loadPage } from './load-page.ts';
import { savePreferences } from './preferences.ts';
import type { Site } from './site-context.ts';

interface Visit {
  address: Address;
  ready: boolean;
  /** Where to scroll once the page is shown. Absent when only the pair or the query changed. */
  arrival?: 'first' | 'link' | number;
}

function writeHistory(address: Address, replace: boolean): void {
  // A share link holds its own pair, and must stay as it came.
  if (replace && address.path === 'playground/' && address.hash && address.hash === location.hash) return;
  try {
    if (!replace) history.replaceState({ scroll: scrollY }, '');
    history[replace ? 'replaceState' : 'pushState'](null, '', formatAddress(address));
  } catch {
    // Safari refuses after a hundred quick changes, which typing can reach.
  }
}

/** The page of this site that a click or a hover is on a link to. */
function linkedPage({ target }: Event): URL | undefined {
  const link = target instanceof Element ? target.closest('a[href]') : null;
  if (!(link instanceof HTMLAnchorElement) || link.target || link.hasAttribute('download')) return undefined;
  return link.href.startsWith(document.baseURI) && link.pathname.endsWith('/') ? new URL(link.href) : undefined;
}

function navigatorOf(show: (visit: Visit) => void): Pick<Site, 'navigate' | 'choose'> {
  return {
    navigate(to, { replace = false } = {}) {
      const address = readAddress(new URL(to, document.baseURI), readAddress(location).selection);
      writeHistory(address, replace);
      show({ address, ready: true, arrival: replace ? undefined : 'link' });
    },
    choose(selection: Selection) {
      savePreferences({ from: selection.from, to: targetsOf(selection).join(',') });
      const address = { ...readAddress(location), selection };
      const query = address.params.get('q');
      // Language names left in the query would overrule the choice.
      if (query) address.params.set('q', pairNamedIn(query, selection).rest);
      writeHistory(address, true);
      show({ address, ready: true });
    },
  };
}

function arrive({ address, arrival }: Visit): void {
  if (arrival === undefined) return;
  const anchor = address.hash ? document.getElementById(address.hash.slice(1)) : null;
  if (typeof arrival === 'number') scrollTo(0, arrival);
  else if (anchor) anchor.scrollIntoView();
  else if (arrival === 'link') scrollTo(0, 0);
  if (arrival !== 'first') document.getElementById(address.path ? 'main' : 'search')?.focus({ preventScroll: true });
}

/** Keeps the page in step with the address. A change shows once its page has loaded, and the old one stays till then. */
export function useNavigation(initial: Address, initiallyReady: boolean): Site {
  const [visit, setVisit] = useState<Visit>({ address: initial, ready: initiallyReady });
  const actions = useMemo(() => navigatorOf((next) => startTransition(() => setVisit(next))), []);

  useLayoutEffect(() => arrive(visit), [visit]);

  useEffect(() => {
    const show = (arrival: Visit['arrival']): void =>
      startTransition(() => setVisit({ address: readAddress(location), ready: true, arrival }));
    writeHistory(readAddress(location), true);
    show('first');

    const listening = new AbortController();
    const options = { signal: listening.signal };
    addEventListener('popstate', ({ state }) => show(Number(state?.scroll ?? 0)), options);
    addEventListener(
      'click',
      (event) => {
        const url = linkedPage(event);
        if (!url || event.defaultPrevented || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
        event.preventDefault();
        actions.navigate(url.href);
      },
      options,
    );
    addEventListener(
      'pointerover',
      (event) => {
        const url = linkedPage(event);
        const path = url && readAddress(url).path;
        if (path?.startsWith('idioms/') && navigator.onLine) void loadPage(path);
      },
      options,
    );
    return () => listening.abort();
  }, [actions]);

  return useMemo(() => {
    const { address, ready } = visit;
    const { pair, named } = pairNamedIn((address.path === '' && address.params.get('q')) || '', address.selection);
    return { ...address, selection: named ? { ...pair, extra: [] } : address.selection, ready, ...actions };
  }, [visit, actions]);
}
