import type { ByLanguage, LanguageId } from './languages.ts';
import type { PhraseCode } from './phrase.ts';

/** Each captures the part of an import that a program with several imports still has. */
const importLines: ByLanguage<RegExp> = {
  python: /^((?:import|from) .+)$/,
  clojure: /^\((?:require|import) '(.+)\)$/,
  scala: /^(import .+)$/,
  go: /^import ((?:\w+ )?".+")$/,
  typescript: /^(import .+)$/,
  rust: /^(use .+;)$/,
  java: /^(import .+;)$/,
  ruby: /^(require .+)$/,
  haskell: /^(import .+)$/,
  fsharp: /^(open .+)$/,
};

/** Splits what an author wrote into the leading imports, the code, and a last line `=> result`. */
export function splitPhrase(text: string, language: LanguageId): Omit<PhraseCode, 'holeNames'> {
  const lines = text.split('\n');
  const result = /^=> (.+)$/.exec(lines.at(-1) ?? '')?.[1];
  if (result) lines.pop();
  // A phrase of nothing but imports is about them.
  const firstCode = Math.max(
    0,
    lines.findIndex((line) => line && !importLines[language]?.test(line)),
  );
  return {
    imports: lines.slice(0, firstCode).filter(Boolean),
    code: lines.slice(firstCode).join('\n'),
    ...(result && { result }),
  };
}

/** Line breaks and indentation do not count, so that a call which the formatter spread out can be shown on one line. */
const squeeze = (text: string): string =>
  text
    .replace(/,\s*\n\s*(?=[)\]}])/g, '')
    .replace(/\s+/g, ' ')
    .replace(/(?<=[([{]) | (?=[)\]}.])/g, '')
    .trim();

/** The first part of a shown phrase that the program does not hold, if there is one. `…` stands for anything. */
export function partNotInProgram(phrase: PhraseCode, language: LanguageId, program: string): string | undefined {
  const whole = squeeze(program);
  const absentImport = phrase.imports.find(
    (line) => !whole.includes(squeeze(importLines[language]?.exec(line)?.[1] ?? line)),
  );
  if (absentImport) return absentImport;
  let position = 0;
  for (const part of phrase.code.split('…').map(squeeze).filter(Boolean)) {
    const escaped = part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    const pattern = new RegExp(`${/^\w/.test(part) ? '\\b' : ''}${escaped}${/\w$/.test(part) ? '\\b' : ''}`, 'g');
    pattern.lastIndex = position;
    if (!pattern.test(whole)) return part;
    position = pattern.lastIndex;
  }
  return position === 0 ? phrase.code : undefined;
}
