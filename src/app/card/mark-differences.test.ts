import { expect, test } from 'vitest';
import { differingLines } from './mark-differences.ts';

test('marks the line that the other program lacks, whatever the indentation', () => {
  expect(differingLines('a\n\n  b\nc', 'a\nb\nd')).toEqual([false, false, false, true]);
});

test('marks nothing in a program that is mostly its own', () => {
  expect(differingLines('a\nb\nc', 'a\nx')).not.toContain(true);
});

test('marks a line that only moved', () => {
  expect(differingLines('a\nb\nc\nd', 'd\na\nb\nc')).toEqual([false, false, false, true]);
});
