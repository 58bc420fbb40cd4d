/** What the scanner refuses. docs/scan.md states the same figures. */
export const limits = {
  sourceBytes: 5_000_000,
  /** Notebooks carry their images, so they may be larger than the code in them. */
  notebookBytes: 50_000_000,
  /** A larger file is scanned in sections, and no value is followed from one to another. */
  wholeFileBytes: 400_000,
  nesting: 1000,
  parseSeconds: 20,
  /** Beyond this many unreadable statements, a file is taken not to be Python. */
  brokenStatements: 2000,
  /** The page keeps every file in memory, which the command does not. */
  pageBytes: 100_000_000,
  /** The page keeps this much through a reload. Browsers allow about 5 MB of session storage. */
  keptBytes: 2_000_000,
} as const;

/** A file that cannot be scanned at all. The message says why, for the person who gave it. */
export class UnscannableError extends Error {}

export const byteLimitOf = (path: string): number =>
  /\.ipynb$/i.test(path) ? limits.notebookBytes : limits.sourceBytes;

export function refuseOversized(bytes: number, limit: number): void {
  if (bytes > limit) throw new UnscannableError(`It is larger than ${limit / 1e6} MB, which is the limit.`);
}
