import { type LanguageId, languages } from '../../catalog/languages.ts';
import { compareOutputs } from '../../compare/compare-outputs.ts';
import { describeDifference, describeOverlooked } from '../../compare/describe.ts';
import type { Span } from '../../compare/value.ts';
import { errorIn } from './error-lines.ts';
import type { Result } from './run-side.ts';

export interface Verdict {
  word: 'Same' | 'Different' | 'Not compared';
  /** The rest of the word's sentence, after a comma, where the word alone would claim too much. */
  qualifier?: string;
  detail: string;
  /** The first differing value in each output. */
  marks?: [Span, Span];
}

export interface Finished extends Result {
  language: LanguageId;
}

const FAILURES = { compile: 'did not compile', runtime: 'ended with an error', limit: 'was stopped at a limit' };

const nameOf = ({ language }: Finished): string => languages[language].name;

function caveatOf(side: Finished): string {
  if (side.origin === 'recorded') return ` ${nameOf(side)}’s output is recorded.`;
  if (side.isDoubtful) return ` ${nameOf(side)} in the browser is unreliable on this card.`;
  return side.origin === 'browser' && side.language === 'clojure' ? ' Clojure did not run on the JVM.' : '';
}

export function verdictOf(source: Finished, target: Finished, mode: 'values' | 'exact'): Verdict {
  const sides = [source, target];
  const unrun = sides.filter((side) => side.origin === 'none').map(nameOf);
  if (unrun.length > 0) return { word: 'Not compared', detail: `${unrun.join(' and ')} could not run here.` };

  const caveats = [...new Set(sides.map(caveatOf))].join('');
  const failures = sides.flatMap((side) => {
    const failure = errorIn(side);
    return failure ? `${nameOf(side)} ${FAILURES[failure.kind]}` : [];
  });
  if (failures.length > 0) return { word: 'Different', detail: `${failures.join(', and ')}.${caveats}` };

  const [succeeded, other] = source.failure ? sides : sides.toReversed();
  if (succeeded?.failure && other && !other.failure) {
    const detail = `${nameOf(succeeded)} ended with exit status 0, and ${nameOf(other)} with the card’s failure status.`;
    return { word: 'Different', detail: detail + caveats };
  }

  const outputs = {
    left: { language: source.language, text: source.output },
    right: { language: target.language, text: target.output },
  };
  const comparison = compareOutputs(outputs.left, outputs.right, mode);
  if (!comparison.same) {
    return {
      word: 'Different',
      qualifier: comparison.cutShort && 'or the same: it cannot be told.',
      detail: describeDifference(comparison, outputs) + caveats,
      marks: [comparison.left, comparison.right],
    };
  }
  if (comparison.overlooked.length > 0) {
    return { word: 'Same', qualifier: describeOverlooked(comparison.overlooked, outputs), detail: caveats.trim() };
  }
  const agreed = mode === 'exact' ? 'Both printed this exact text.' : 'Both printed these values.';
  return { word: 'Same', detail: (source.output.trim() ? agreed : 'Neither printed anything.') + caveats };
}
