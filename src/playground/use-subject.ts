import { useEffect, useMemo, useState } from 'react';
import { isLanguageId, type Pair } from '../catalog/languages.ts';
import { newDraftId, readOwn } from './drafts/own-drafts.ts';
import { isShareFragment } from './share-link.ts';
import { cardSubject, linkSubject, ownSubject, type Subject } from './subject.ts';
import { type Opened, useOpened } from './use-opened.ts';

export interface Visit {
  pair: Pair;
  params: URLSearchParams;
  hash: string;
  /** The card to open when the address names nothing. */
  starter?: string;
  /** Changes the address without adding to the history. */
  replaceAddress: (to: string) => void;
}

/** A link's pair, until the site's picker has caught up with it. From then on the picker rules. */
function useShownPair(link: Opened['link'], { pair, params, replaceAddress }: Visit): Pair {
  // A link overrules `from` and `to`, so the address of changes in other languages names those with `shown`.
  const shown = params.get('shown');
  const wanted = useMemo(() => {
    if (!link) return undefined;
    const { hash, shared } = link;
    const [from, to] = shown?.split(',') ?? [];
    return { hash, from: isLanguageId(from) ? from : shared.from, to: isLanguageId(to) ? to : shared.to };
  }, [link, shown]);
  const [caughtUp, setCaughtUp] = useState<typeof wanted>();
  if (wanted && caughtUp !== wanted && wanted.from === pair.from && wanted.to === pair.to) setCaughtUp(wanted);
  useEffect(() => {
    if (wanted?.hash !== location.hash) return;
    replaceAddress(
      `playground/?${shown ? `shown=${encodeURIComponent(shown)}&` : ''}from=${wanted.from}&to=${wanted.to}${wanted.hash}`,
    );
  }, [wanted, shown, replaceAddress]);
  return wanted && caughtUp !== wanted ? wanted : pair;
}

/** What the address asks for: a share link, an own draft, a new one or a card. Nothing while that is being loaded. */
export function useSubject(visit: Visit): { subject: Subject; problem?: string } | undefined {
  const { params, starter } = visit;
  const hash = isShareFragment(visit.hash) ? visit.hash : '';
  const isNew = !hash && params.has('new');
  const newId = useMemo(() => (isNew ? newDraftId() : undefined), [isNew]);
  const own = hash ? undefined : (newId ?? (params.get('draft') || undefined));
  const draft = useMemo(() => (own && !isNew ? readOwn(own) : undefined), [own, isNew]);

  const opened = useOpened(hash, own ? draft?.card : (params.get('card') ?? starter), own ? undefined : starter);
  const link = own ? undefined : opened?.link;
  const card = own && !draft?.card ? undefined : opened?.card;
  const picked = useShownPair(link, visit);
  // A link can have one language on both sides, and so can its copy. The picker cannot.
  const { from, to } = draft?.from === picked.from && draft.to === picked.from ? draft : picked;
  const [wantsTrap, isForeign] = [params.has('trap'), Boolean(draft?.isForeign)];
  const subject = useMemo(() => {
    if (own) return ownSubject(own, isForeign, card, { from, to });
    return link ? linkSubject(link.hash, link.shared, card, { from, to }) : cardSubject(card, { from, to }, wantsTrap);
  }, [own, isForeign, link, card, from, to, wantsTrap]);

  const isMissing = own && !isNew && !readOwn(own);
  const problem = isMissing ? 'This draft is not in this browser. To pass a program on, use Share.' : opened?.problem;
  return opened && { subject, problem };
}
