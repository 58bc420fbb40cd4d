import { inlineCode } from './code-fence.ts';
import { type ByLanguage, type LanguageId, languages, type Pair } from './languages.ts';
import { type Difference, differencesBetween, type Example, type Hole, type PhraseCode } from './phrase.ts';
import type { Markdown } from './prose.ts';
import type { Tokens } from './tokens.ts';

/** A phrase's code in one language. Each use of a hole is one token of kind `h`, whose text is among `holeNames`. */
export interface FormView extends Omit<PhraseCode, 'code'> {
  code: Tokens;
}

export interface DifferenceView extends Omit<Difference, 'example'> {
  example?: Pick<Example, 'call' | 'given' | 'results' | 'groups'>;
}

/** A phrase as pages, search results and reports show it. `differencesBetween` picks a pair's differences. */
export interface PhraseView {
  id: string;
  label: string;
  holes: Omit<Hole, 'like'>[];
  inputs: number;
  reference: LanguageId;
  sides: ByLanguage<FormView & { exact?: FormView }>;
  differences: DifferenceView[];
}

/** With a prefix, since a phrase may be named `main` or `search`, as parts of the page are. */
export const phraseAnchor = ({ id }: Pick<PhraseView, 'id'>): string => `phrase-${id}`;

/** The input of a difference's example. The call is in the reference language, so other readers get the values. */
export function exampleInput({ call, given }: Pick<Example, 'call' | 'given'>, readsReference: boolean): string {
  if (readsReference) return call;
  return Object.entries(given)
    .map(([name, value]) => `${name} = ${value}`)
    .join(', ');
}

/** Such as "`-1 // 2` → `-1` in Python, `0` in Go." */
export function exampleSentence(
  { reference }: Pick<PhraseView, 'reference'>,
  { example }: Pick<DifferenceView, 'example'>,
  { from, to }: Pair,
): Markdown {
  if (!example) return '';
  const [source, target] = [from, to].map((id) => `${inlineCode(example.results[id] ?? '')} in ${languages[id].name}`);
  return `${inlineCode(exampleInput(example, from === reference && !example.call.includes('\n')))} → ${source}, ${target}.`;
}

export const differenceLine = (phrase: PhraseView, difference: DifferenceView, pair: Pair): Markdown =>
  `Differs when ${difference.when}: ${exampleSentence(phrase, difference, pair)}`;

/** Whether the target's exact form removes a difference for this pair. It does when the source is like the reference. */
export const exactFormHelps = ({ differences, reference }: PhraseView, pair: Pair): boolean =>
  differencesBetween(differences, pair).some(
    ({ language, stays, example }) =>
      language === pair.to &&
      !stays &&
      example?.groups.some((group) => group.includes(pair.from) && group.includes(reference)),
  );

export const exactFormTitle = (language: LanguageId, reference: LanguageId): string =>
  `Exact ${languages[language].name}, which agrees with ${languages[reference].name}`;

export const checkedSentence = ({ inputs }: PhraseView): string => `Checked on ${inputs.toLocaleString('en')} inputs`;

/** The values that a phrase was checked on, such as `xs: list[int], n: int(0..20)`. */
export const holeTypes = ({ holes }: PhraseView): string =>
  holes.map(({ name, types }) => `${name}: ${types.join(' or ')}`).join(', ');
