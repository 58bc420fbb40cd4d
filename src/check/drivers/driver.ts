import type { PhraseCode } from '../../catalog/phrase.ts';
import type { Project } from '../../running/runner.ts';
import type { Type } from '../type.ts';

/** A phrase to wrap in a function whose parameters are its holes. */
export interface PhraseFunction extends PhraseCode {
  types: Type[];
}

/** What the engine needs to know of a language. */
export interface Driver {
  /** A program that answers calls of these phrases, by position. A phrase is in a file that `phraseFile` names. */
  forPhrases(phrases: PhraseFunction[]): Omit<Project, 'libraries'>;
  phraseFile(position: number): string;
  /** Whether a function can change a collection that it is given. */
  changesArguments: boolean;
}

export const indented = (code: string, indent: string): string => code.replace(/^(?=.)/gm, indent);

export function phraseFiles(
  phrases: PhraseFunction[],
  nameOf: (position: number) => string,
  wrap: (phrase: PhraseFunction, position: number) => string,
): Record<string, string> {
  return Object.fromEntries(phrases.map((phrase, position) => [nameOf(position), wrap(phrase, position)]));
}
