import { defaultPair, type LanguageId, languageIds } from '../../catalog/languages.ts';
import { type Checkable, type FileScan, type Finding, linesInWords, placeInFile } from '../finding.ts';
import { riskOf, type ScanCard, type ScanCause, type ScanData } from '../scan-data.ts';
import { LibraryTally, type LibraryUse } from './libraries.ts';
import { mostHarmfulFirst, type Spot, type TrapGroup, trapGroups } from './trap-groups.ts';

export interface Tally {
  count: number;
  first: Spot;
}

export interface Notice {
  path: string;
  /** In the file on disk. Absent when none of the file was scanned. */
  line: number | undefined;
  message: string;
}

export interface Report {
  target: LanguageId;
  files: number;
  lines: number;
  notices: Notice[];
  traps: TrapGroup[];
  idioms: (Tally & { card: ScanCard })[];
  libraries: LibraryUse[];
  uncovered: (Tally & { construct: string })[];
  /** How many findings there are, and how many of them have a card. */
  uses: number;
  covered: number;
  /** How many cards can warn of a trap for this target, and for the target that has most. */
  known: { here: number; most: number; best: LanguageId };
  /** Whether `phrasebook check` can run the target language. */
  canCheck: boolean;
  /** The files that have functions for `phrasebook check`, those with the most traps first. */
  checkable: { path: string; functions: Checkable[] }[];
}

export function noticesOf(file: FileScan): Notice[] {
  const { path, error, problems, origins } = file;
  if (error) return [{ path, line: undefined, message: `Not scanned. ${error}` }];
  return problems.map(({ line, endLine, message }) => ({
    path,
    line: origins?.[line - 1]?.line ?? line,
    message: origins || endLine > line ? `${message} (${linesInWords(file, line, endLine)})` : message,
  }));
}

const mostUsedFirst = (a: Tally, b: Tally): number => b.count - a.count;

function knownOf({ cards }: ScanData, target: LanguageId): Report['known'] {
  const warns = (card: ScanCard, language: LanguageId): boolean =>
    card.rules.some((rule) => riskOf(card, rule, language)) ||
    card.phrases.some(({ differences }) => differences.some((difference) => difference.target === language));
  const countFor = (language: LanguageId): number => cards.filter((card) => warns(card, language)).length;
  const best = languageIds.reduce((a, b) => (countFor(b) > countFor(a) ? b : a), defaultPair.to);
  return { here: countFor(target), most: countFor(best), best };
}

/** Sums up files one at a time, and keeps only what the report quotes. */
export function createReporter(data: ScanData, target: LanguageId): { add(file: FileScan): void; finish(): Report } {
  const cards = new Map(data.cards.map((card) => [card.id, card]));
  const libraries = new LibraryTally(data.libraries, target);
  const causes = new Map<string | undefined, ScanCause>(data.causes.map((cause) => [cause.id, cause]));
  const traps = new Map<ScanCause | ScanCard, Spot[]>();
  const checkable: { path: string; functions: Checkable[]; traps: number }[] = [];
  const idioms = new Map<ScanCard, Tally>();
  const uncovered = new Map<string, Tally>();
  const totals = { files: 0, lines: 0, uses: 0, covered: 0 };
  const notices: Notice[] = [];

  function add(file: FileScan): void {
    const spotOf = (finding: Finding): Spot => ({
      path: file.path,
      file: totals.files,
      finding,
      inFile: placeInFile(file, finding),
      inCell: file.origins && linesInWords(file, finding.line),
      text: file.lines[finding.line - 1] ?? '',
    });
    function count<Key>(tallies: Map<Key, Tally>, key: Key, finding: Finding): void {
      const tally = tallies.get(key);
      if (tally) tally.count++;
      else tallies.set(key, { count: 1, first: spotOf(finding) });
    }
    for (const finding of file.findings) {
      const card = finding.card === null ? undefined : cards.get(finding.card);
      if (!card) {
        count(uncovered, finding.construct, finding);
        continue;
      }
      totals.covered++;
      count(idioms, card, finding);
      if (!finding.trap) continue;
      const subject = causes.get(finding.risk?.cause) ?? card;
      const spots = traps.get(subject) ?? [];
      traps.set(subject, spots);
      spots.push(spotOf(finding));
    }
    if (file.checkable.length > 0) {
      const functions = [...new Map(file.checkable.map((found) => [found.name, found])).values()];
      checkable.push({ path: file.path, functions, traps: file.findings.filter(({ trap }) => trap).length });
    }
    libraries.add(file);
    for (const notice of noticesOf(file)) notices.push(notice);
    totals.uses += file.findings.length;
    totals.lines += file.lines.length;
    totals.files++;
  }

  const finish = (): Report => ({
    target,
    ...totals,
    notices,
    known: knownOf(data, target),
    canCheck: data.checkTargets.includes(target),
    checkable: checkable.toSorted((a, b) => b.traps - a.traps),
    traps: [...traps].flatMap(([subject, spots]) => trapGroups(subject, spots)).sort(mostHarmfulFirst),
    idioms: [...idioms].map(([card, tally]) => ({ card, ...tally })).sort(mostUsedFirst),
    libraries: libraries.uses(),
    uncovered: [...uncovered].map(([construct, tally]) => ({ construct, ...tally })).sort(mostUsedFirst),
  });

  return { add, finish };
}
