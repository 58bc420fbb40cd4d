import { trapFor } from '../catalog/card.ts';
import type { LanguageId, Pair } from '../catalog/languages.ts';
import type { PlaygroundCard, PlaygroundProgram } from '../catalog/playground-card.ts';
import { ownAddress, programKeys } from './drafts/own-drafts.ts';
import { linkId, type SharedCode } from './share-link.ts';

export interface Side {
  language: LanguageId;
  /** Where changes to it are kept: an edit's slot, or its key in an own draft. */
  slot: string;
  /** The code before any edit. */
  start: string;
  /** The card's program, with what is known about it. */
  original?: PlaygroundProgram;
}

/** What the playground is open on. */
export interface Subject {
  title: string;
  address: string;
  card?: PlaygroundCard;
  /** The id of the person's own draft, if that is what it is. */
  own?: string;
  /** It came from a link or a file, so someone else may have written it. */
  isForeign: boolean;
  sides: [Side, Side];
}

export const pairOf = ({ sides }: Subject): Pair => ({ from: sides[0].language, to: sides[1].language });

export function ownSubject(id: string, isForeign: boolean, card: PlaygroundCard | undefined, pair: Pair): Subject {
  const side = (language: LanguageId, slot: string): Side => {
    const original = card?.programs[language];
    return { language, slot, start: original?.code ?? '', original };
  };
  const [source, target] = programKeys(pair);
  return {
    title: '',
    address: ownAddress(id, pair),
    card,
    own: id,
    isForeign,
    sides: [side(pair.from, source), side(pair.to, target)],
  };
}

export function cardSubject(card: PlaygroundCard | undefined, pair: Pair, wantsTrap: boolean): Subject {
  const trap = wantsTrap ? trapFor(card, pair) : undefined;
  const side = (language: LanguageId, naive?: PlaygroundProgram): Side => {
    const original = naive ?? card?.programs[language];
    const slot = `card.${card?.id ?? ''}.${language}${naive ? `.naive-${pair.from}` : ''}`;
    return { language, slot, start: original?.code ?? '', original };
  };
  return {
    title: card?.title ?? 'Blank page',
    address: `playground/?card=${card?.id ?? ''}${trap ? '&trap=1' : ''}&from=${pair.from}&to=${pair.to}`,
    card,
    isForeign: false,
    sides: [side(pair.from), side(pair.to, trap)],
  };
}

/** Edits to a link are kept apart from the person's own drafts. `pair` may have been changed since it was opened. */
export function linkSubject(hash: string, shared: SharedCode, card: PlaygroundCard | undefined, pair: Pair): Subject {
  const id = linkId(hash);
  const isOwnPair = pair.from === shared.from && pair.to === shared.to;
  const side = (language: LanguageId, isTarget: boolean): Side => {
    const own =
      language === shared.to && (isTarget || shared.from !== shared.to)
        ? 'target'
        : language === shared.from && 'source';
    const start = own ? shared[own] : (card?.programs[language]?.code ?? '');
    const original = card?.traps.find((trap) => trap.code === start) ?? card?.programs[language];
    return { language, slot: `link.${id}.${own || language}`, start, original };
  };
  return {
    title: 'Shared code',
    address: `playground/${isOwnPair ? '' : `?shown=${pair.from},${pair.to}`}${hash}`,
    card,
    isForeign: true,
    sides: [side(pair.from, false), side(pair.to, true)],
  };
}
