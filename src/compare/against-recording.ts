import type { Outcome } from '../catalog/card.ts';
import type { LanguageId } from '../catalog/languages.ts';
import { compareOutputs } from './compare-outputs.ts';
import type { Span } from './value.ts';

const shortened = (text: string): string => (text.length > 140 ? `${text.slice(0, 139)}…` : text);

const quoted = (text: string, { start, end }: Span): string =>
  start === end ? 'nothing more' : `“${shortened(text.slice(start, end).trim())}”`;

/** The line of an error that says what went wrong. Python's comes after its traceback. */
function gist(language: LanguageId, message: string): string {
  const lines = message.split('\n').filter((line) => /^\S/.test(line));
  return shortened((language === 'python' ? lines.at(-1) : lines.slice(0, 2).join(' ')) ?? message);
}

/** How a run on some other engine departs from what the real toolchain did, as the end of a sentence. */
export function mismatchWith(
  recorded: Outcome,
  outcome: Outcome,
  language: LanguageId,
  mode: 'values' | 'exact',
): string | undefined {
  if (outcome.failure && (!recorded.failure || outcome.failure.kind === 'limit')) {
    return `it fails with “${gist(language, outcome.failure.message)}”`;
  }
  if (recorded.failure && !outcome.failure) return 'it runs, and the real toolchain gives an error';
  // Output that the printing cut short is never the same as another's, but it is the same as its own recording.
  if (outcome.output === recorded.output) return undefined;
  const comparison = compareOutputs({ language, text: outcome.output }, { language, text: recorded.output }, mode);
  if (comparison.same) return undefined;
  const [ours, theirs] = [quoted(outcome.output, comparison.left), quoted(recorded.output, comparison.right)];
  return `it prints ${ours} where the real toolchain prints ${theirs}`;
}
