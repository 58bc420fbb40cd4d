import type { LanguageId } from '../../catalog/languages.ts';
import { type FileScan, type Finding, linesInWords, type Place, placeInFile } from '../finding.ts';
import { type ScanCard, type ScanData, type TrapEffect, trapEffects } from '../scan-data.ts';
import { LibraryTally, type LibraryUse } from './libraries.ts';

/** A finding, with what is needed to quote it once its file has been let go. */
export interface Spot {
  path: string;
  /** The file's position among those scanned. */
  file: number;
  finding: Finding;
  inFile: Place;
  /** For a notebook: "cell 2, line 3". */
  inCell: string | undefined;
  /** Its line, cut to a readable length. */
  code: string;
}

export interface TrapGroup {
  card: ScanCard;
  effect: TrapEffect;
  /** The sure ones first. */
  spots: Spot[];
  sure: number;
}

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
}

const QUOTED_LENGTH = 110;

function quote(line: string, column: number): string {
  const from = column > QUOTED_LENGTH && line.length > QUOTED_LENGTH ? column - 21 : 0;
  const text = line.slice(from, from + 2 * QUOTED_LENGTH).trim();
  return `${from > 0 ? '…' : ''}${text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text}`;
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
const severity = ({ effect }: TrapGroup): number => Object.keys(trapEffects).indexOf(effect);

/** Sums up files one at a time, and keeps only what the report quotes. */
export function createReporter(data: ScanData, target: LanguageId): { add(file: FileScan): void; finish(): Report } {
  const cards = new Map(data.cards.map((card) => [card.id, card]));
  const libraries = new LibraryTally(data.libraries, target);
  const traps = new Map<ScanCard, Spot[]>();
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
      code: quote(file.lines[finding.line - 1] ?? '', finding.column),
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
      const spots = traps.get(card) ?? [];
      traps.set(card, spots);
      const last = spots.at(-1);
      // A line is listed once for each kind of trap.
      if (last?.file !== totals.files || last.finding.line !== finding.line) spots.push(spotOf(finding));
      else if (finding.trap === 'sure' && last.finding.trap !== 'sure') spots[spots.length - 1] = spotOf(finding);
    }
    libraries.add(file);
    for (const notice of noticesOf(file)) notices.push(notice);
    totals.uses += file.findings.length;
    totals.lines += file.lines.length;
    totals.files++;
  }

  function groupOf([card, spots]: [ScanCard, Spot[]]): TrapGroup {
    const sure = spots.filter(({ finding }) => finding.trap === 'sure');
    const possible = spots.filter(({ finding }) => finding.trap === 'possible');
    return { card, effect: card.traps[target] ?? 'silent', spots: [...sure, ...possible], sure: sure.length };
  }

  const finish = (): Report => ({
    target,
    ...totals,
    notices,
    traps: [...traps]
      .map(groupOf)
      .sort(
        (a, b) => Number(!a.sure) - Number(!b.sure) || severity(a) - severity(b) || b.spots.length - a.spots.length,
      ),
    idioms: [...idioms].map(([card, tally]) => ({ card, ...tally })).sort(mostUsedFirst),
    libraries: libraries.uses(),
    uncovered: [...uncovered].map(([construct, tally]) => ({ construct, ...tally })).sort(mostUsedFirst),
  });

  return { add, finish };
}
