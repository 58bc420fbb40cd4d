import type { Pair } from '../catalog/languages.ts';
import { isForPair } from '../catalog/table.ts';
import {
  EXACT,
  type LanguageIndex,
  linesIn,
  MARKS,
  type Reach,
  type SharedIndex,
  unpackPositions,
  type Wordings,
} from './index-format.ts';
import { ShapeIndex } from './shape-index.ts';

const WEIGHT = { target: 0.85, mention: 0.22, otherName: 0.84, shortenedName: 0.85 };
const weightByMark = new Map(Object.values(MARKS).map(({ mark, weight }) => [mark, weight]));
const MAX_REMEMBERED_TERMS = 5000;

/** A title, a search phrase or a name, as its terms in order. */
export interface Wording {
  terms: string[];
  weight: number;
}

/** From a document's position to how much it is about something. */
export type Postings = Map<number, number>;

export function isInReach({ languages, targetOnly, audiences = [] }: Reach, pair: Pair): boolean {
  const has = languages ? languages.includes(pair.to) && (targetOnly === true || languages.includes(pair.from)) : true;
  return has && audiences.every((audience) => isForPair(audience, pair));
}

/** Every document's phrases from one file, as one text. */
class Shelf {
  readonly text: string;
  private readonly ends: number[] = [];

  constructor(
    readonly entries: Wordings[],
    readonly weight: number,
  ) {
    this.text = `\n${entries.join('\n')}\n`;
    for (const entry of entries) this.ends.push((this.ends.at(-1) ?? 0) + entry.length + 1);
  }

  /** Calls back with the document and the mark of each line that holds the text. */
  find(wanted: string, found: (position: number, mark: string) => void): void {
    let position = 0;
    for (let at = this.text.indexOf(wanted); at >= 0; at = this.text.indexOf(wanted, at + 1)) {
      while ((this.ends[position] ?? Infinity) <= at) position++;
      found(position, this.text.charAt(this.text.lastIndexOf('\n', at) + 1));
    }
  }
}

/** The three files of a pair's index, for looking things up. It also holds cards that the pair lacks. */
export class PairIndex {
  readonly shared: SharedIndex;
  readonly inPair: boolean[];
  private readonly sides: LanguageIndex[];
  private readonly shelves: Shelf[];
  private readonly terms = new Map<string, Postings>();
  private readonly phrases: Wording[][] = [];
  private counts: Map<string, number> | undefined;
  private wordList: string[] | undefined;
  private shapeIndex: ShapeIndex | undefined;

  constructor(pair: Pair, shared: SharedIndex, source: LanguageIndex, target: LanguageIndex) {
    this.shared = shared;
    this.sides = [source, target];
    const reached = shared.reaches.map((reach) => isInReach(reach, pair));
    this.inPair = shared.documents.map((document) => reached[document[5]] === true);
    const own = shared.documents.map((document, position) =>
      this.inPair[position] || document[0] === 'card' ? document[3] : '',
    );
    this.shelves = [new Shelf(own, 1), new Shelf(source.names, 1), new Shelf(target.names, WEIGHT.target)];
  }

  /** The documents that hold a term. Nothing if none does. */
  postings(term: string): Postings | undefined {
    if (this.terms.size > MAX_REMEMBERED_TERMS) this.terms.clear();
    const postings = this.terms.get(term) ?? this.collect(term);
    this.terms.set(term, postings);
    return postings.size > 0 ? postings : undefined;
  }

  private collect(term: string): Postings {
    const postings: Postings = new Map();
    function raise(position: number, weight: number): void {
      const known = postings.get(position) ?? 0;
      // Each further place adds a little.
      postings.set(position, Math.min(1.25, Math.max(known, weight) + 0.1 * Math.min(known, weight)));
    }
    for (const shelf of this.shelves) {
      shelf.find(` ${term} `, (position, mark) => raise(position, (weightByMark.get(mark) ?? 0) * shelf.weight));
    }
    for (const { mentions } of [this.shared, ...this.sides]) {
      if (!Object.hasOwn(mentions, term)) continue;
      for (const position of unpackPositions(mentions[term] ?? '')) raise(position, WEIGHT.mention);
    }
    return postings;
  }

  /** The documents that teach this name, in the form that `plainName` gives. `join` also finds `os.path.join`. */
  teaching(name: string): Postings {
    const postings: Postings = new Map();
    const text = name.replaceAll(' ', '\t');
    for (const shelf of this.shelves.slice(1)) {
      const credit = (share: number) => (position: number, mark: string) => {
        const weight = 0.9 * share * shelf.weight * (mark === EXACT.main ? 1 : WEIGHT.otherName);
        postings.set(position, Math.max(postings.get(position) ?? 0, weight));
      };
      for (const mark of Object.values(EXACT)) shelf.find(`\n${mark}${text}\n`, credit(1));
      if (/^\w/.test(text)) shelf.find(`.${text}\n`, credit(WEIGHT.shortenedName));
    }
    return postings;
  }

  phrasesOf(position: number): Wording[] {
    return (this.phrases[position] ??= this.shelves.flatMap((shelf) =>
      linesIn(shelf.entries[position]).flatMap((line) => {
        const weight = line.startsWith(MARKS.loose.mark) ? undefined : weightByMark.get(line.charAt(0));
        return weight ? { terms: line.slice(2, -1).split(' '), weight: weight * shelf.weight } : [];
      }),
    ));
  }

  /** How often each term occurs, counted in one pass when first asked. */
  get occurrences(): Map<string, number> {
    if (this.counts) return this.counts;
    const counts = new Map<string, number>();
    for (const { text } of this.shelves)
      for (const term of text.split(' ')) counts.set(term, (counts.get(term) ?? 0) + 1);
    return (this.counts = counts);
  }

  /** The words of titles, search phrases and names that begin so. */
  wordsStartingWith(start: string): string[] {
    if (!/^\w*$/.test(start)) return [];
    const word = new RegExp(` ${start}\\w*(?= )`, 'g');
    const inflected = [this.shared, ...this.sides].map((file) => ` ${file.inflected} `);
    const found = [...inflected, ...this.shelves.map(({ text }) => text)].flatMap((text) => text.match(word) ?? []);
    return [...new Set(found)].map((spaced) => spaced.slice(1)).filter((known) => /^[a-z]\w{2,}$/.test(known));
  }

  get words(): string[] {
    return (this.wordList ??= this.wordsStartingWith(''));
  }

  /** Built for the first query that is code. */
  get shapes(): ShapeIndex {
    return (this.shapeIndex ??= new ShapeIndex(this.sides, this.inPair));
  }
}
