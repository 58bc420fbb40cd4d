import type { Library } from '../catalog/card.ts';
import { type LanguageId, languages } from '../catalog/languages.ts';
import { pinnedLibraries } from '../catalog/libraries.ts';
import type { Project } from './runner.ts';

export function mainFileOf(language: LanguageId): string {
  return language === 'java' ? 'Main.java' : `main.${languages[language].extension}`;
}

/** A program of one file, as on a card or in the playground. */
export function singleFile(
  language: LanguageId,
  source: string,
  libraries: Library[] = pinnedLibraries(language, source),
): Project {
  const main = mainFileOf(language);
  return { files: { [main]: source }, main, libraries };
}

/** Says what is wrong with a project's paths, if anything is. None may lead out of the project's folder. */
export function pathProblem({ files, main }: Project): string | undefined {
  const isPlain = (part: string): boolean => !['', '.', '..'].includes(part) && !/[\\:\p{Cc}]/u.test(part);
  const bad = Object.keys(files).find((path) => !path.split('/').every(isPlain));
  if (bad !== undefined) return `${JSON.stringify(bad)} is not a relative path with / between its parts.`;
  return Object.hasOwn(files, main) ? undefined : `The project has no file ${JSON.stringify(main)} to start from.`;
}
