import { join } from 'node:path';
import { type Card, cardFolder } from '../catalog/card.ts';
import { categoryIds, isCategoryId } from '../catalog/categories.ts';
import type { Cause } from '../catalog/cause.ts';
import { ContentError } from '../catalog/content-error.ts';
import { crossReferenceErrors } from '../catalog/cross-references.ts';
import { readCard } from '../catalog/read-card.ts';
import { readCause } from '../catalog/read-cause.ts';
import { contentFolder } from '../toolchains/folders.ts';
import { loadEntries, readText, visibleNames } from './files.ts';

export interface CardLocation {
  id: string;
  category: Card['category'];
}

export interface LoadedCards {
  /** The cards that could be read, in reading order. */
  cards: Card[];
  /** Every card's place, read or not. */
  locations: CardLocation[];
  /** The most harmful first. */
  causes: Cause[];
  errors: ContentError[];
}

function readFolder(root: string, location: CardLocation, causes: Cause[]): Card {
  const folder = join(root, cardFolder(location));
  const path = `content/${cardFolder(location)}`;
  let files: Map<string, string>;
  try {
    files = new Map(visibleNames(folder).map((name) => [name, readText(join(folder, name))]));
  } catch (error) {
    throw new ContentError(path, undefined, `a card is a folder that holds only files (${String(error)}).`);
  }
  return readCard({ path, ...location, files }, causes);
}

/** `unchanged` holds, by folder, cards that need not be read again. */
export function loadCards(root: string = contentFolder, unchanged?: ReadonlyMap<string, Card>): LoadedCards {
  const errors = visibleNames(join(root, 'idioms'))
    .filter((name) => !isCategoryId(name))
    .map(
      (name) =>
        new ContentError(`content/idioms/${name}`, undefined, `move this into one of: ${categoryIds.join(', ')}.`),
    );
  const locations = [...categoryIds, 'examples' as const].flatMap((category) =>
    visibleNames(join(root, cardFolder({ category, id: '' }))).map((id) => ({ id, category })),
  );

  const { entries: causes, errors: causeErrors } = loadEntries(root, 'causes', '.yaml', readCause);
  errors.push(...causeErrors);
  causes.sort((a, b) => a.harm - b.harm);

  const cards: Card[] = [];
  const unread: string[] = [];
  for (const location of locations) {
    const known = unchanged?.get(cardFolder(location));
    if (known) {
      cards.push(known);
      continue;
    }
    try {
      cards.push(readFolder(root, location, causes));
    } catch (error) {
      if (!(error instanceof ContentError)) throw error;
      errors.push(error);
      unread.push(location.id);
    }
  }
  const position = (card: Card): number => [...categoryIds, 'examples'].indexOf(card.category);
  cards.sort((a, b) => position(a) - position(b) || a.tier - b.tier);
  return { cards, locations, causes, errors: [...errors, ...crossReferenceErrors(cards, unread)] };
}
