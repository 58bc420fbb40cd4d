import type { LanguageId } from '../../catalog/languages.ts';
import { type Example, holePlaces, type Phrase } from '../../catalog/phrase.ts';
import { agree } from '../agree.ts';
import { encodeAll } from '../encoding.ts';
import { showResult, showValue } from '../notation.ts';
import { NULL, type Result, type Value } from '../value.ts';

/** The reference's phrase with values in its holes. Statements, which need names, follow assignments instead. */
export function callText(phrase: Phrase, args: Value[]): string {
  const form = phrase.code[phrase.reference];
  if (!form) return '';
  const shown = args.map((value) => showValue(value, phrase.reference));
  const places = holePlaces(form, phrase.reference);
  const repeatsLongValue = shown.some(
    (value, hole) => value.length > 12 && places.filter((place) => place.hole === hole).length > 1,
  );
  if (form.result || repeatsLongValue || places.some((place) => place.interpolated)) {
    const assignments = form.holeNames.map((name, hole) => `${name} = ${shown[hole]}`).join('; ');
    return `${assignments}${form.code.includes('\n') ? '\n' : '; '}${form.code}`;
  }
  return places.reduceRight((code, { hole, start, end }) => {
    const value = shown[hole] ?? '';
    const bindsTighter =
      /^[-\d]/.test(value) && (code[end] === '.' || (value.startsWith('-') && /^\s*\*\*/.test(code.slice(end))));
    return code.slice(0, start) + (bindsTighter ? `(${value})` : value) + code.slice(end);
  }, form.code);
}

/** A result in a few words. An exception's message is left out, since it changes between releases of a toolchain. */
export function resultText(phrase: Phrase, language: LanguageId, result: Result, watched: readonly number[]): string {
  if (result.kind === 'failed') {
    const message =
      language === 'go' || language === 'rust'
        ? result.message.replace('runtime error: ', '')
        : (/^[^:]+/.exec(result.message)?.[0] ?? '');
    return showResult({ ...result, message: message.split('\n', 1).join('').slice(0, 70) }, language);
  }
  if (result.kind !== 'returned') return result.message;
  const changed = result.changed ? watched : [];
  const after = changed.map(
    (hole) =>
      `${phrase.code[language]?.holeNames[hole]} is then ${showValue(result.changed?.[hole] ?? NULL, language)}`,
  );
  return [showValue(result.value, language), ...after].join('; ');
}

export interface Answer {
  language: LanguageId;
  result: Result;
  watched: number[];
}

export function exampleOf(phrase: Phrase, variant: number, args: Value[], answers: Answer[]): Example {
  const groups: Answer[][] = [];
  for (const answer of answers) {
    const agrees = ([first]: Answer[]): boolean => {
      const watched = answer.watched.filter((hole) => first?.watched.includes(hole));
      return first !== undefined && agree({ args, original: first.result, port: answer.result, watched });
    };
    const group = groups.find(agrees);
    if (group) group.push(answer);
    else groups.push([answer]);
  }
  const changedOnly = ({ result, watched }: Answer): number[] =>
    watched.filter(
      (hole) =>
        result.kind === 'returned' &&
        result.changed &&
        encodeAll([result.changed[hole] ?? NULL]) !== encodeAll([args[hole] ?? NULL]),
    );
  return {
    call: callText(phrase, args),
    given: Object.fromEntries(
      phrase.holes.map(({ name }, hole) => [name, showValue(args[hole] ?? NULL, phrase.reference)]),
    ),
    results: Object.fromEntries(
      answers.map((answer) => [
        answer.language,
        resultText(phrase, answer.language, answer.result, changedOnly(answer)),
      ]),
    ),
    groups: groups.map((group) => group.map(({ language }) => language)),
    variant,
    encoded: encodeAll(args),
  };
}
