import { findNodeAtLocation, type Node, type ParseError, parseTree } from 'jsonc-parser';
import type { CellOrigin } from '../finding.ts';
import { UnscannableError } from '../limits.ts';
import { pythonOfCell } from './ipython.ts';
import { lineFinder } from './line-finder.ts';

export interface Notebook {
  /** The lines of the code cells, one cell after another. */
  lines: string[];
  origins: CellOrigin[];
  /** The Python in each of those cells, on the same lines. */
  cells: string[];
}

export function isNotebook(path: string, text: string): boolean {
  return /\.ipynb$/i.test(path) || (/^\s*\{\s*"(cells|metadata|nbformat)"/.test(text) && text.includes('"cell_type"'));
}

/** Python's `json` writes `NaN` and `Infinity` into outputs. JSON has neither, so each is also a missing value. */
function isDamaged(text: string, errors: ParseError[]): boolean {
  const isNumber = (error?: ParseError): boolean =>
    error !== undefined && /^(NaN|-|-?Infinity)$/.test(text.slice(error.offset, error.offset + error.length));
  return errors.some((error, index) => !isNumber(error) && !isNumber(errors[index - 1]));
}

function cellsOf(text: string): Node[] {
  const errors: ParseError[] = [];
  const root = parseTree(text, errors);
  if (!root || isDamaged(text, errors)) {
    throw new UnscannableError('It is not a notebook: its JSON is damaged or cut short.');
  }
  const metadata = (...path: string[]): unknown => findNodeAtLocation(root, ['metadata', ...path])?.value;
  const language = metadata('kernelspec', 'language') ?? metadata('language_info', 'name');
  if (typeof language === 'string' && !/python/i.test(language)) {
    throw new UnscannableError(`The notebook's language is ${language.slice(0, 40)}, not Python.`);
  }
  const cells = findNodeAtLocation(root, ['cells']);
  if (cells?.type !== 'array') throw new UnscannableError('It has no "cells". Save it in notebook format 4.');
  return cells.children ?? [];
}

/** A cell's code, which is one string or a list of them, and the offset in the JSON at which each line starts. */
function sourceOf(cell: Node, text: string): { source: string; starts: number[] } {
  const field = findNodeAtLocation(cell, ['source']);
  const starts: number[] = [];
  let source = '';
  let atLineStart = true;
  for (const piece of field?.children ?? [field]) {
    if (piece?.type !== 'string') continue;
    const { offset, length } = piece;
    if (atLineStart) starts.push(offset + 1);
    for (const { 0: escaped, index } of text.slice(offset, offset + length).matchAll(/\\./g)) {
      if (escaped === '\\n' && index + 3 < length) starts.push(offset + index + 2);
    }
    atLineStart = piece.value.endsWith('\n');
    source += piece.value;
  }
  return { source, starts };
}

export function readNotebook(text: string): Notebook {
  const lineAt = lineFinder(text);
  const notebook: Notebook = { lines: [], origins: [], cells: [] };
  cellsOf(text).forEach((cell, index) => {
    if (findNodeAtLocation(cell, ['cell_type'])?.value !== 'code') return;
    const { source, starts } = sourceOf(cell, text);
    if (!source.trim()) return;
    const lines = source.trimEnd().split(/\r?\n/);
    notebook.cells.push(pythonOfCell(lines).join('\n'));
    lines.forEach((line, at) => {
      notebook.lines.push(line);
      notebook.origins.push({ cell: index + 1, cellLine: at + 1, ...lineAt(starts[at] ?? starts.at(-1) ?? 0) });
    });
  });
  return notebook;
}
