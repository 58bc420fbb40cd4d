import { isStopWord, piecesOf, stem, withCompounds } from './words.ts';

/** A title, a keyword or a name, as its terms in order. */
export interface Wording {
  terms: string[];
  /** The words inside names, and the joined forms of hyphenated words. */
  inner: string[];
  direction?: Direction;
}

/** In "string to int" and "int from string", what there is and what is wanted. */
export interface Direction {
  given: string[];
  wanted: string[];
}

const NO_WORDS: Wording = { terms: [], inner: [] };
const TURN = /^(to|into|from|as)$/;

/** Reads texts. Most words come many times, so each is taken apart once. */
export class WordingReader {
  private readonly inProse = new Map<string, Wording>();
  private readonly inNames = new Map<string, Wording>();

  private readWord(word: string, isName: boolean): Wording {
    // In a name, `with` and `in` are the very thing taught.
    const isKept = (whole: string): boolean => !/^[a-z]$/.test(whole) && (isName || !isStopWord(whole));
    if (/^[a-z]+$/.test(word)) return isKept(word) ? { terms: [stem(word)], inner: [] } : NO_WORDS;
    const read: Wording = { terms: [], inner: [] };
    for (const { whole, parts } of piecesOf(word)) {
      if (!isKept(whole)) continue;
      const inside = parts.filter((part) => !isStopWord(part)).map((part) => stem(part));
      const keepWhole = isName || inside.length === 0 || !word.includes('-');
      (keepWhole ? read.terms : read.inner).push(stem(whole));
      (keepWhole ? read.inner : read.terms).push(...inside);
    }
    return read;
  }

  read(text: string, isName: boolean): Wording {
    const known = isName ? this.inNames : this.inProse;
    const wording: Wording = { terms: [], inner: [] };
    let turn: { at: number; isBackward: boolean } | undefined;
    for (const word of (isName ? text : withCompounds(text)).split(' ')) {
      if (!isName && wording.terms.length > 0 && TURN.test(word))
        turn ??= { at: wording.terms.length, isBackward: word === 'from' };
      let read = known.get(word);
      if (!read) known.set(word, (read = this.readWord(word, isName)));
      for (const term of read.terms) wording.terms.push(term);
      for (const term of read.inner) wording.inner.push(term);
    }
    if (turn && !/\b(and from|and back)\b/.test(text)) {
      const [before, after] = [wording.terms.slice(0, turn.at), wording.terms.slice(turn.at)];
      wording.direction = turn.isBackward ? { given: after, wanted: before } : { given: before, wanted: after };
    }
    return wording;
  }
}
