import { startTransition, useCallback, useEffect, useLayoutEffect, useMemo, useState } from 'react';
import { type Selection, targetsOf } from '../catalog/selection.ts';
import { pairNamedIn } from '../search/named-pair.ts';
import { forgetFailures } from '../ui/data.ts';
import { type Address, formatAddress, readAddress } from './address.ts';
import { listLeadingTo } from './card-list.ts';
import { loadPage } from './load-page.ts';
import { type Place, readPlace, updatePlace, writePlace } from './place.ts';
import { savePreferences } from './preferences.ts';
import { forgetNamedPair } from './search/own-pair.ts';
import type { Site } from './site-context.ts';

interface Visit {
  address: Address;
  ready: boolean;
  /** Where to scroll once the page is shown. Absent when only the pair or the query changed. */
  arrival?: 'first' | 'link' | number;
}

const SCROLL_REST_MS = 150;

function replaceAddress(address: Address, place: Place = readPlace()): void {
  // A share link holds its own pair, and must stay as it came.
  if (address.path === 'playground/' && address.hash && address.hash === location.hash) return;
  writePlace(place, formatAddress(address));
}

const keepScroll = (): void => updatePlace({ scroll: scrollY });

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
      if (replace) replaceAddress(address);
      else {
        keepScroll();
        writePlace({ list: listLeadingTo(address.path) }, formatAddress(address), 'pushState');
      }
      // A new query starts at the top of its results.
      show({ address, ready: true, arrival: replace && address.path ? undefined : 'link' });
    },
    choose(selection: Selection) {
      forgetNamedPair();
      savePreferences({ from: selection.from, to: targetsOf(selection).join(',') });
      const address = { ...readAddress(location), selection };
      const query = address.params.get('q');
      // Language names left in the query would overrule the choice.
      if (query) address.params.set('q', pairNamedIn(query, selection).rest);
      // The list that the reader was following belongs to the old pair.
      replaceAddress(address, { ...readPlace(), list: undefined });
      show({ address, ready: true });
    },
  };
}

function arrive({ address, arrival }: Visit): void {
  delete document.documentElement.dataset.loading;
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
  const goTo = useCallback((next: Visit): void => {
    forgetFailures();
    document.documentElement.dataset.loading = '';
    startTransition(() => setVisit(next));
  }, []);
  const actions = useMemo(() => navigatorOf(goTo), [goTo]);

  useLayoutEffect(() => arrive(visit), [visit]);

  useEffect(() => {
    replaceAddress(readAddress(location));
    // The browser restores the scroll position only of what was in the HTML.
    const arrival = (scrollY === 0 || initiallyReady ? readPlace().scroll : undefined) || 'first';
    startTransition(() => setVisit({ address: readAddress(location), ready: true, arrival }));

    const listening = new AbortController();
    const options = { signal: listening.signal };
    let resting: number | undefined;
    addEventListener(
      'scroll',
      () => {
        clearTimeout(resting);
        // Until the next page is drawn, the position is the last one's.
        resting = window.setTimeout(
          () => 'loading' in document.documentElement.dataset || keepScroll(),
          SCROLL_REST_MS,
        );
      },
      options,
    );
    addEventListener('beforeunload', keepScroll, options);
    addEventListener(
      'popstate',
      () => goTo({ address: readAddress(location), ready: true, arrival: readPlace().scroll ?? 'link' }),
      options,
    );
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
  }, [actions, goTo, initiallyReady]);

  return useMemo(() => {
    const { address, ready } = visit;
    const { pair, named } = pairNamedIn((address.path === '' && address.params.get('q')) || '', address.selection);
    return { ...address, selection: named ? { ...pair, extra: [] } : address.selection, ready, ...actions };
  }, [visit, actions]);
}
