import { diffArrays } from 'diff';

const linesOf = (code: string): string[] => code.split('\n').map((line) => line.trim());

/** For each line of `code`, whether `other` lacks it. If that is most of them, marks would point at nothing. */
export function differingLines(code: string, other: string): boolean[] {
  const lines = linesOf(code);
  const differs = diffArrays(linesOf(other), lines)
    .filter(({ removed }) => !removed)
    .flatMap(({ value, added }) => value.map((line) => added && line !== ''));
  return differs.filter(Boolean).length > lines.filter(Boolean).length / 2 ? lines.map(() => false) : differs;
}
