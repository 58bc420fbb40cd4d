export type Certainty = 'sure' | 'possible';

/** How the obvious translation from Python goes wrong, worst first. */
export const trapEffects = {
  silent: 'Silent wrong answer',
  runtime: 'Error at run time',
  compile: 'Caught by the compiler',
} as const;

export type TrapEffect = keyof typeof trapEffects;

export interface Risk {
  /** Absent for a trap that is its card's own. */
  cause?: string;
  effect: TrapEffect;
  /** Few would make this slip, or the code around it makes it unlikely. */
  minor?: boolean;
}

/** Lines and columns count from 1, in UTF-16 units. The end column is the one after the last character. */
export interface Place {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export interface Finding extends Place {
  /** What the code is in Python's terms, such as `dict.get` or `operator //`. */
  construct: string;
  card: string | null;
  trap: Certainty | undefined;
  risk: Risk | undefined;
  /** For a trap, the id of the card's phrase that the code is an instance of. */
  phrase: string | undefined;
  /** The word or sign that stands for it in a listing: the `get` of `d.get(k)`. */
  signLine: number;
  signColumn: number;
  signLength: number;
}

/** A part of a file that was not plain Python 3. */
export interface Problem {
  line: number;
  endLine: number;
  message: string;
}

/** An imported module, or a distribution that a project's file requires. */
export interface Dependency {
  name: string;
  /** The file that requires it. An import has none. */
  declaredIn?: string;
}

/** Where a line of a notebook's code is, both for a reader and in the notebook's JSON. */
export interface CellOrigin {
  cell: number;
  cellLine: number;
  line: number;
  column: number;
}

export interface Checkable {
  name: string;
  isTyped: boolean;
}

export interface FileScan {
  path: string;
  /** The text that the places refer to. */
  lines: string[];
  findings: Finding[];
  problems: Problem[];
  dependencies: Dependency[];
  /** The functions that `phrasebook check` could call. */
  checkable: Checkable[];
  /** Why none of the file could be scanned. */
  error?: string;
  /** For a notebook, one for each of `lines`. */
  origins?: CellOrigin[];
}

/** A finding's place in the file on disk, which differs only for a notebook. */
export function placeInFile({ origins, lines }: FileScan, place: Place): Place & { cell?: number; cellLine?: number } {
  const { line, column, endLine, endColumn } = place;
  const [first, last] = [origins?.[line - 1], origins?.[endLine - 1]];
  if (!first || !last) return place;
  const escapedWidth = (at: number, upTo: number): number =>
    JSON.stringify(lines[at - 1]?.slice(0, upTo - 1) ?? '').length - 2;
  return {
    line: first.line,
    column: first.column + escapedWidth(line, column),
    endLine: last.line,
    endColumn: last.column + escapedWidth(endLine, endColumn),
    cell: first.cell,
    cellLine: first.cellLine,
  };
}

/** "line 3", "lines 3–5" or "cell 2, line 3". */
export function linesInWords({ origins }: FileScan, line: number, endLine = line): string {
  const origin = origins?.[line - 1];
  const first = origin?.cellLine ?? line;
  const lines = endLine > line ? `lines ${first}–${first + endLine - line}` : `line ${first}`;
  return origin ? `cell ${origin.cell}, ${lines}` : lines;
}
