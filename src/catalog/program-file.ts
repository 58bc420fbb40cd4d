import { isLanguageId, type LanguageId, languages } from './languages.ts';

export interface ProgramFile {
  language: LanguageId;
  /** For a naive translation, the languages whose programmers would write it. */
  naiveFrom: LanguageId[];
}

/** Reads names such as `go.go`, `go.naive.go`, `clojure.naive-ruby.clj` and `go.naive-python+typescript.go`. */
export function parseProgramFile(name: string): ProgramFile | undefined {
  const [, language, naive, from = 'python', extension] =
    /^([a-z-]+)(\.naive(?:-([a-z+-]+))?)?\.(\w+)$/.exec(name) ?? [];
  const sources = from.split('+');
  if (!isLanguageId(language) || !sources.every(isLanguageId) || extension !== languages[language].extension) {
    return undefined;
  }
  return { language, naiveFrom: naive ? sources : [] };
}
