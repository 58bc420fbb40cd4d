import { type LanguageId, languageIds, languages } from '../catalog/languages.ts';
import type { LanguageText, SearchDocument } from './documents.ts';
import {
  type IndexedDocument,
  type LanguageIndex,
  languageIndexPath,
  type Mentions,
  NAMES_ELSEWHERE_PATH,
  type NamesElsewhere,
  packPositions,
  SHARED_INDEX_PATH,
  type SharedIndex,
} from './index-format.ts';
import { ANY_NAME, shapeOf } from './shape.ts';
import { isStopWord, piecesOf, plainName, stem } from './words.ts';
import { WordingWriter } from './write-phrases.ts';

/** A word that more of the documents than this mention in passing tells them apart no better than none. */
const MAX_MENTION_SHARE = 0.003;

const termsIn = (text: string): string[] =>
  piecesOf(text)
    .map(({ whole }) => whole)
    .filter((word) => !isStopWord(word) && !/^\d+$|^\w$/.test(word))
    .map(stem);

function mentionsOf(
  documents: SearchDocument[],
  textOf: (document: SearchDocument) => string,
  named: typeof textOf,
): Mentions {
  const holders = new Map<string, number[]>();
  for (const [position, document] of documents.entries()) {
    const prominent = new Set(termsIn([document.title, ...document.keywords, named(document)].join(' ')));
    for (const term of new Set(termsIn(textOf(document)))) {
      if (!prominent.has(term)) holders.set(term, [...(holders.get(term) ?? []), position]);
    }
  }
  const most = Math.max(4, documents.length * MAX_MENTION_SHARE);
  const kept = [...holders].filter(([, positions]) => positions.length <= most).sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(kept.map(([term, positions]) => [term, packPositions(positions)]));
}

function languageIndex(documents: SearchDocument[], language: LanguageId, shared: SharedIndex): LanguageIndex {
  const texts = documents.map((document) => document.languages[language]);
  const taught = new Set(
    texts.flatMap((text) => [...(text?.names ?? []), ...(text?.forms ?? [])].join(' ').match(/[\w-]{2,}[?!]?/g) ?? []),
  );
  const shapes = (lines: string[]): string[] => {
    const all = lines.map((line) => shapeOf(line, (name) => taught.has(name)));
    return [
      ...new Set(all.filter((shape) => shape.some((token) => token !== ANY_NAME)).map((shape) => shape.join(' '))),
    ];
  };
  const linesOf = (code = ''): string[] =>
    code
      .split('\n')
      .map((line) =>
        line
          .trim()
          .replace(
            /^(?:print|console\.log|(?:fmt\.)?[Pp]rintln)\((.*)\);?$|^\((?:prn|print) (.*)\)$|^(?:p|puts) /,
            '$1$2',
          ),
      )
      .filter((line) => line.length > 3 && !line.startsWith(languages[language].comment));
  // A bare `dict.get` is most often met as a call.
  const asCode = (name: string): string =>
    /^[\w.#]+[.#]\w+$/.test(name) ? `${name.replace('#', '.')}(` : name.replace(/^\w{3,}$/, '$&(');
  // A line that holds nothing that the card teaches is its setup.
  const isTelling = (line: string, text?: LanguageText): boolean => {
    const own = new Set(
      [...(text?.names ?? []), ...(text?.forms ?? [])].flatMap((name) => shapeOf(asCode(name), () => true)),
    );
    return shapeOf(line, () => true).some((token) => own.has(token) && !/^[_(),.="\d]$/.test(token));
  };
  const apiWords = (code = ''): string =>
    linesOf(code)
      .flatMap((line) => shapeOf(line, () => true).filter((token) => !token.includes('"')))
      .join(' ');

  const writer = new WordingWriter(shared.inflected);
  return {
    names: texts.map((text) =>
      writer.write((text?.names ?? []).map((name, order) => [order === 0 ? 'mainName' : 'name', name])),
    ),
    inflected: writer.inflected,
    shapes: texts.map((text, position) => {
      if (!text || documents[position]?.kind !== 'card') return '';
      const forms = shapes([...text.names.map(asCode), ...text.forms]);
      const lines = shapes(linesOf(text.code).filter((line) => isTelling(line, text)));
      return `${forms.join('\n')}\n\n${lines.join('\n')}`;
    }),
    mentions: mentionsOf(
      documents,
      ({ languages: { [language]: text } }) => `${apiWords(text?.code)} ${text?.prose ?? ''}`,
      ({ languages: { [language]: text } }) => text?.names.join(' ') ?? '',
    ),
  };
}

function sharedIndex(documents: SearchDocument[]): SharedIndex {
  const reaches = [...new Set(documents.map(({ reach }) => JSON.stringify(reach)))];
  const writer = new WordingWriter();
  return {
    documents: documents.map(({ kind, path, title, tier, reach, keywords, within }): IndexedDocument => {
      const id = kind === 'card' ? [path.replace(/^\w+|\W/g, ' ')] : [];
      const phrases = writer.write([
        ['title', title],
        ...[...id, ...keywords].map((text): ['keyword', string] => ['keyword', text]),
      ]);
      const at = reaches.indexOf(JSON.stringify(reach));
      if (!within) return [kind, path, title, phrases, tier, at];
      return [
        kind,
        path.slice(within.length),
        title,
        phrases,
        tier,
        at,
        documents.findIndex((other) => other.path === within),
      ];
    }),
    inflected: writer.inflected,
    reaches: reaches.map((reach) => JSON.parse(reach)),
    mentions: mentionsOf(
      documents,
      ({ prose }) => prose,
      () => '',
    ),
  };
}

function namesElsewhere(documents: SearchDocument[]): NamesElsewhere {
  const namesOf = (language: LanguageId): string[] =>
    documents.flatMap((document) => (document.kind === 'card' && document.languages[language]?.names) || []);
  return Object.fromEntries(languageIds.map((id) => [id, [...new Set(namesOf(id).map(plainName))].sort().join('\n')]));
}

/** The index's files, by their paths under the site's root. */
export function buildIndex(documents: SearchDocument[]): Record<string, unknown> {
  const shared = sharedIndex(documents);
  return {
    [SHARED_INDEX_PATH]: shared,
    [NAMES_ELSEWHERE_PATH]: namesElsewhere(documents),
    ...Object.fromEntries(languageIds.map((id) => [languageIndexPath(id), languageIndex(documents, id, shared)])),
  };
}
