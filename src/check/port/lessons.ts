// What the cards know about differences, in the little form that explaining one needs.
import type { Card } from '../../catalog/card.ts';
import type { Cause } from '../../catalog/cause.ts';
import { type ByLanguage, type LanguageId, mapLanguages } from '../../catalog/languages.ts';
import { holePlaces, type PhraseCode } from '../../catalog/phrase.ts';

/** In the built site. */
export const LESSONS_PATH = 'data/check/lessons.json';

/** A card's proof that a cause separates some languages. */
export interface Lesson {
  card: string;
  cause: string;
  /** Languages in different groups were seen to give different answers. */
  groups: LanguageId[][];
  /** The names and operators that the proof's code is written with. */
  constructs: ByLanguage<string[]>;
  /** A checked phrase names its construct exactly. A trap has only the names of its card. */
  from: 'phrase' | 'trap';
}

export interface Lessons {
  causes: Pick<Cause, 'id' | 'title' | 'harm' | 'condition'>[];
  lessons: Lesson[];
}

const COMMON = new Set(
  'if else for in is not def defn fn let val var func return range nil None null true false True False then case match err ok const new int string String str list fmt'.split(
    ' ',
  ),
);

/** A slice, an index and a format count as constructs too. */
export function constructsIn(code: string, language: LanguageId): string[] {
  const formats = [...code.matchAll(/[:%][-+,\d]*\.[\w{}$]*[fe]/g)].map(() => '.f');
  const classes = code.match(/\\[dwsb]/g) ?? [];
  const bare = code.replace(/(?<![fs])("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')/g, '""');
  const words =
    language === 'clojure'
      ? (bare.match(/[^\s()[\]{}@,'"#^~`%]+/g) ?? []).map((word) => word.replace(/^\.|^.+\/(?=.)/, ''))
      : (bare.match(/[A-Za-z_]\w*|\/\/|\*\*|<<|>>|\|\||[*/%]/g) ?? []);
  const brackets =
    language === 'clojure'
      ? []
      : [...bare.matchAll(/(?<=[\w)\]])\[([^[\]]+)\]/g)].map(([, inner = '']) => (inner.includes(':') ? '[:]' : '[]'));
  return [...new Set([...words, ...brackets, ...formats, ...classes])].filter(
    (word) => !COMMON.has(word) && !/^\d/.test(word),
  );
}

function phraseConstructs(form: PhraseCode, language: LanguageId): string[] {
  const withoutHoles = holePlaces(form, language).reduceRight(
    (code, { start, end }) => `${code.slice(0, start)}0${code.slice(end)}`,
    form.code,
  );
  return constructsIn(withoutHoles, language).filter((word) => !/^[a-z_]$/.test(word));
}

export function lessonsOf(cards: readonly Card[], causes: readonly Cause[]): Lessons {
  const lessons = cards
    .filter(({ category }) => category !== 'examples')
    .flatMap(({ id: card, phrases, traps, snippets }): Lesson[] => [
      ...phrases.flatMap(({ code, differences }) =>
        differences.flatMap(({ cause, example }): Lesson[] =>
          example
            ? [
                {
                  card,
                  cause,
                  groups: example.groups,
                  constructs: mapLanguages(code, phraseConstructs),
                  from: 'phrase',
                },
              ]
            : [],
        ),
      ),
      ...traps.flatMap(({ cause, from, language, code }): Lesson[] => {
        const names = constructsIn((snippets[from]?.names ?? []).join(' '), from);
        const constructs = { [from]: names, [language]: constructsIn(code, language) };
        return cause ? [{ card, cause, groups: [[from], [language]], constructs, from: 'trap' }] : [];
      }),
    ]);
  const testable = causes.filter(({ condition }) => condition);
  return {
    causes: testable.map(({ id, title, harm, condition }) => ({ id, title, harm, condition })),
    lessons: lessons.filter(({ cause }) => testable.some(({ id }) => id === cause)),
  };
}
