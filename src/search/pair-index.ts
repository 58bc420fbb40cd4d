import type { Pair } from '../catalog/languages.ts';
import { isForPair } from '../catalog/table.ts';
import { type IndexedTrap, linesIn, type Reach, type SharedIndex } from './index-format.ts';
import { differencesAt, type PairFiles, type PairPhrase, phrasesAt } from './pair-phrases.ts';
import { ShapeIndex } from './shape-index.ts';
import { type Wording, WordingReader } from './wording.ts';
import { plainName, plainText, shorterNames } from './words.ts';

/** How strongly a word in each place says that a document is about it. */
const WEIGHT = { title: 1, id: 0.9, keyword: 0.8, cause: 0.45, mainName: 0.9, name: 0.76, inner: 0.48, mention: 0.22 };
const SHARE = { target: 0.85, label: 0.7, shortenedName: 0.85 };

export interface PlacedWording extends Wording {
  role: 'title' | 'id' | 'keyword' | 'cause' | 'mainName' | 'name';
  weight: number;
}

/** From a document's position to how much it is about something. */
export type Postings = Map<number, number>;

/** Positions and weights, in turn. */
type Places = number[];

export function isInReach({ languages, audiences = [] }: Reach, pair: Pair): boolean {
  return (!languages || languages.includes(pair.to)) && audiences.every((audience) => isForPair(audience, pair));
}

function note(places: Map<string, Places>, key: string, position: number, weight: number): void {
  const known = places.get(key);
  if (known) known.push(position, weight);
  else places.set(key, [position, weight]);
}

function postingsOf(places: Places, combine: (known: number, weight: number) => number): Postings {
  const postings: Postings = new Map();
  for (let at = 0; at < places.length; at += 2) {
    const position = places[at] ?? 0;
    postings.set(position, combine(postings.get(position) ?? 0, places[at + 1] ?? 0));
  }
  return postings;
}

/** Each further place adds a little. */
const together = (known: number, weight: number): number =>
  Math.min(1.25, Math.max(known, weight) + 0.1 * Math.min(known, weight));

/** The three files of a pair's index, for looking things up. It also holds cards that the target lacks. */
export class PairIndex {
  readonly shared: SharedIndex;
  readonly inPair: boolean[];
  readonly lacksSource: boolean[];
  readonly wordings: PlacedWording[][];
  /** The last part of each of the source language's names. */
  readonly sourceCalls = new Set<string>();
  private readonly reader = new WordingReader();
  private readonly terms = new Map<string, Places>();
  private readonly names = new Map<string, Places>();
  private readonly mainNames = new Map<string, Places>();
  private readonly found = new Map<string, Postings>();
  private readonly rarities = new Map<string, number>();
  private readonly phrases: PairPhrase[][] = [];
  private readonly plainTexts: string[] = [];
  private wordList: string[] | undefined;
  private shapeIndex: ShapeIndex | undefined;

  constructor(readonly files: PairFiles) {
    const { pair, shared } = files;
    this.shared = shared;
    const reached = shared.reaches.map((reach) => isInReach(reach, pair));
    const causes = new Set(shared.phrases.flatMap((_, position) => this.causesAt(position)));
    this.inPair = shared.documents.map((document, position) =>
      document[0] === 'cause' ? causes.has(position) : reached[document[5]] === true,
    );
    this.lacksSource = shared.documents.map(
      (document) => shared.reaches[document[5]]?.languages?.includes(pair.from) === false,
    );
    this.wordings = shared.documents.map(([kind], position) =>
      this.inPair[position] || kind === 'card' ? this.readDocument(position) : [],
    );
  }

  phrasesAt(position: number): PairPhrase[] {
    return (this.phrases[position] ??= phrasesAt(position, this.files));
  }

  /** A document's title, id, keywords and names, as `plainText` gives them. */
  plainTextOf(position: number): string {
    const [, id, title, keywords] = this.shared.documents[position] ?? [];
    const { source, target } = this.files;
    return (this.plainTexts[position] ??= plainText(
      [title, id, keywords, source.names[position], target.names[position]].join('\n'),
    ));
  }

  trapAt(position: number): IndexedTrap | undefined {
    return this.files.target.traps[position]?.find(([from]) => from === this.files.pair.from);
  }

  /** The positions of the causes behind a card's differences and its trap. */
  private causesAt(position: number): number[] {
    const differences = differencesAt(position, this.files).flat();
    return [...new Set([...differences.map(({ cause }) => cause), this.trapAt(position)?.[1] ?? []].flat())];
  }

  private readDocument(position: number): PlacedWording[] {
    const [kind, id = '', title = '', keywords] = this.shared.documents[position] ?? [];
    const wordings: PlacedWording[] = [];
    const add = (role: PlacedWording['role'], text: string, share = 1): void => {
      const { terms, inner, direction } = this.reader.read(text, role === 'name' || role === 'mainName');
      const weight = WEIGHT[role] * share;
      for (const term of terms) note(this.terms, term, position, weight);
      for (const term of inner) note(this.terms, term, position, WEIGHT.inner * share);
      if (terms.length > 0) wordings.push({ terms, inner, direction, role, weight });
    };
    add('title', title);
    if (kind === 'card') add('id', id);
    for (const keyword of linesIn(keywords)) add('keyword', keyword);
    for (const [label] of this.shared.phrases[position] ?? []) if (label) add('keyword', label, SHARE.label);
    for (const cause of this.causesAt(position)) add('cause', this.shared.documents[cause]?.[2] ?? '');
    if (this.trapAt(position)) add('keyword', 'trap gotcha pitfall');
    const { source, target } = this.files;
    for (const [side, share] of [
      [source, 1],
      [target, SHARE.target],
    ] as const) {
      for (const [order, name] of linesIn(side.names[position]).filter(Boolean).entries()) {
        add(order === 0 ? 'mainName' : 'name', name, share);
        const plain = plainName(name);
        if (side === source) this.sourceCalls.add(plain.replace(/\(.*/, '').split('.').at(-1) ?? '');
        for (const spelling of [plain, ...shorterNames(plain)]) {
          const weight = share * (spelling === plain ? 1 : SHARE.shortenedName);
          note(this.names, spelling, position, weight);
          if (order === 0) note(this.mainNames, spelling, position, weight);
        }
      }
    }
    for (const { mentions } of [source, target]) {
      if (mentions[position])
        for (const term of mentions[position].split(' ')) note(this.terms, term, position, WEIGHT.mention);
    }
    return wordings;
  }

  /** The documents that hold a term. Nothing if none does. */
  postings(term: string): Postings | undefined {
    const places = this.terms.get(term);
    if (places && !this.found.has(term)) this.found.set(term, postingsOf(places, together));
    return this.found.get(term);
  }

  /** Whether any document does more than mention a term. */
  isTaught(term: string): boolean {
    return this.terms.get(term)?.some((value, at) => at % 2 === 1 && value > WEIGHT.mention) ?? false;
  }

  /** How well a term tells documents apart. Nothing for one that none holds. */
  rarity(term: string): number | undefined {
    const postings = this.rarities.has(term) ? undefined : this.postings(term);
    if (postings) {
      let uses = 0;
      for (const weight of postings.values()) uses += weight;
      this.rarities.set(term, Math.log(1 + this.inPair.length / 3 / (uses + 2)));
    }
    return this.rarities.get(term);
  }

  /** The documents that teach this name, in the form that `plainName` gives. `join` also finds `os.path.join`. */
  teaching(name: string): Postings {
    return postingsOf(this.names.get(name) ?? [], Math.max);
  }

  /** Those among them for which it is the main name. */
  teachingFirst(name: string): Postings {
    return postingsOf(this.mainNames.get(name) ?? [], Math.max);
  }

  /** The words of titles, keywords and names. */
  get words(): string[] {
    return (this.wordList ??= [...this.reader.spellings].filter((word) => /^[a-z]\w{2,}$/.test(word)));
  }

  /** Built for the first query that is code. */
  get shapes(): ShapeIndex {
    return (this.shapeIndex ??= new ShapeIndex(
      [this.files.source, this.files.target],
      (position) => this.inPair[position] === true && this.shared.documents[position]?.[0] === 'card',
    ));
  }
}
