import type { Failure, Outcome } from '../../catalog/card.ts';
import { type LanguageId, languages } from '../../catalog/languages.ts';

export interface ErrorLine {
  line: number;
  message: string;
}

/** A card about exit statuses expects a failure. An edited program that succeeds has still made no error. */
export const errorIn = (outcome: Outcome | undefined): Failure | undefined =>
  outcome?.failure?.succeeded ? undefined : outcome?.failure;

/** Where an error points in the program. Toolchains write `main.go:4`, `main.fsx(4,1)` or `main.py", line 4`. */
export function errorLines(language: LanguageId, kind: string, message: string): ErrorLine[] {
  const place = new RegExp(
    `\\bmain\\.${languages[language].extension}(?::\\(?|\\(|", line |", \\{line, ?)(\\d+)`,
    'gi',
  );
  const places = [...message.matchAll(place)];
  if (kind !== 'compile' || places.length < 2) {
    // Of a stack trace, only the innermost call. Python lists it last.
    const innermost = places.at(language === 'python' ? -1 : 0);
    return innermost ? [{ line: Number(innermost[1]), message }] : [];
  }
  const lineStart = (offset: number | undefined): number | undefined => offset && message.lastIndexOf('\n', offset) + 1;
  return places.map((found, index) => ({
    line: Number(found[1]),
    message:
      message.slice(index === 0 ? 0 : lineStart(found.index), lineStart(places[index + 1]?.index)).trim() || message,
  }));
}
