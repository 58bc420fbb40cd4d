import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { relative, sep } from 'node:path';
import type { LanguageId } from '../src/catalog/languages.ts';
import type { Scanner } from '../src/scan/scanner.ts';

export const TARGETS = ['clojure', 'scala', 'go'] as const satisfies LanguageId[];
export type Target = (typeof TARGETS)[number];

interface KnownTrap {
  id: string;
  targets: Target[];
  /** The cards that teach it. A trap reported under another card does not count. */
  cards: string[];
}

export interface SureFinding {
  target: Target;
  /** Within the standard library. */
  path: string;
  line: number;
  card: string;
  code: string;
}

export interface Labelled extends SureFinding {
  real: boolean;
  reason: string;
}

const dataText = (name: string): string => readFileSync(new URL(`data/scan/${name}`, import.meta.url), 'utf8');

export function dataLines<Line>(name: string): Line[] {
  return dataText(name)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

/** Each known trap in each of its targets, and whether it is flagged in that set's code for it. */
export async function trapRecall(
  set: string,
  scanners: Record<Target, Scanner>,
): Promise<{ name: string; flagged: boolean }[]> {
  const sections = dataText(`triggers-${set}.txt`).split(/^## /m);
  const results = [];
  for (const { id, targets, cards } of dataLines<KnownTrap>('traps.jsonl')) {
    const code = sections.find((section) => section.startsWith(`${id}\n`))?.slice(id.length + 1);
    if (!code) throw new Error(`triggers-${set}.txt has no section for ${id}.`);
    for (const target of targets) {
      const { findings, lines } = await scanners[target]({ path: 'app.py', read: async () => code });
      const flagged = findings.some(
        ({ trap, card, line }) => trap && cards.includes(card ?? '') && lines[line - 1]?.endsWith('# <-'),
      );
      results.push({ name: `${id} ${target}`, flagged });
    }
  }
  return results;
}

/** Every sure trap in the files, and how many lines are reported as traps of either kind, summed over the targets. */
export async function libraryTraps(
  root: string,
  files: string[],
  scanners: Record<Target, Scanner>,
): Promise<{ sure: SureFinding[]; reported: number }> {
  const sure: SureFinding[] = [];
  let reported = 0;
  for (const target of TARGETS) {
    for (const file of files) {
      const { findings, lines } = await scanners[target]({ path: file, read: () => readFile(file) });
      const path = relative(root, file).replaceAll(sep, '/');
      reported += new Set(findings.filter(({ trap }) => trap).map(({ line, card }) => `${line} ${card}`)).size;
      for (const { trap, card, line } of findings) {
        if (trap === 'sure' && card) sure.push({ target, path, line, card, code: lines[line - 1]?.trim() ?? '' });
      }
    }
  }
  return { sure, reported };
}

/** The same sample for the same seed, by the Park–Miller generator. */
export function seededSample<Item>(items: Item[], size: number, seed: number): Item[] {
  const pool = [...items];
  let state = seed;
  return Array.from({ length: Math.min(size, items.length) }).flatMap(() => {
    state = (state * 48271) % 2147483647;
    return pool.splice(state % pool.length, 1);
  });
}

/** The labelled findings that the scanner still reports as sure. Line numbers vary between Python's releases. */
export function labelsStillSure(sure: SureFinding[]): { all: Labelled[]; current: Labelled[] } {
  const keyOf = ({ target, path, card, code }: SureFinding): string => [target, path, card, code].join('\n');
  const keys = new Set(sure.map(keyOf));
  const all = dataLines<Labelled>('sure-labels.jsonl');
  return { all, current: all.filter((label) => keys.has(keyOf(label))) };
}
