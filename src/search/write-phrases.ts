import { EXACT, MARKS, type Wordings } from './index-format.ts';
import { isStopWord, piecesOf, plainName, stem } from './words.ts';

type Role = keyof typeof MARKS;

const line = (role: Role, terms: string[]): string[] =>
  terms.length > 0 ? [`${MARKS[role].mark} ${terms.join(' ')} `] : [];

/** Turns documents' titles, search words and names into `Wordings`, noting each word that stemming changed. */
export class WordingWriter {
  private readonly changed = new Set<string>();

  /** `noted` is the `inflected` of a file that is always loaded with this one. */
  constructor(private readonly noted = '') {}

  get inflected(): string {
    const known = new Set(this.noted.split(' '));
    return [...this.changed]
      .filter((word) => !known.has(word))
      .sort()
      .join(' ');
  }

  private termOf(word: string): string {
    if (stem(word) !== word && word.length > 4 && !/(s|ed)$/.test(word)) this.changed.add(word);
    return stem(word);
  }

  write(entries: [Role, string][]): Wordings {
    const loose = new Set<string>();
    const lines = entries.flatMap(([role, text]) => {
      const isName = role === 'mainName' || role === 'name';
      const terms = piecesOf(text).flatMap(({ whole, parts }) => {
        // In a name, `with` and `in` are the very thing taught.
        if (/^[a-z]$/.test(whole) || (!isName && isStopWord(whole))) return [];
        const inner = parts.filter((part) => !isStopWord(part)).map((part) => this.termOf(part));
        const keepWhole = isName || inner.length === 0;
        for (const term of keepWhole ? inner : [this.termOf(whole)]) loose.add(term);
        return keepWhole ? this.termOf(whole) : inner;
      });
      const exact = isName
        ? [(role === 'mainName' ? EXACT.main : EXACT.other) + plainName(text).replaceAll(' ', '\t')]
        : [];
      return [...line(role, terms), ...exact];
    });
    return [...new Set(lines), ...line('loose', [...loose])].join('\n');
  }
}
