import type { Finding } from '../../scan/finding.ts';
import { STRING } from '../../scan/input/mask.ts';

/** A stretch of a line in one colour, named by the classes that base.css gives to tokens. */
export interface Run {
  text: string;
  colour: string;
}

export interface Piece {
  runs: Run[];
  finding: Finding | undefined;
}

const LONGEST_LINE = 1000;
const keywords = `and as assert async await break class continue def del elif else except finally for from global if
  import in is lambda nonlocal not or pass raise return try while with yield`.split(/\s+/);
const tokens = new RegExp(
  `(?<s>\\b[rbfRBF]{1,2}${STRING}+|${STRING}+)|(?<k>\\b(?:${keywords.join('|')})\\b)|(?<n>\\b(?:True|False|None|\\d[\\w.]*))|(?<f>\\b\\w+(?=\\())`,
  'g',
);

function coloursOf(line: string, mask: string): string[] {
  const colours = Array.from({ length: line.length }, () => '').fill('c', mask.length);
  for (const { 0: token, index, groups = {} } of mask.matchAll(tokens)) {
    colours.fill(Object.keys(groups).find((name) => groups[name]) ?? '', index, index + token.length);
  }
  return colours;
}

/** A trap is marked whole, and an idiom by its sign alone, or else every character would be marked. */
export function markOf(finding: Finding): { line: number; column: number; length: number } {
  const { trap, line, endLine, column, endColumn, signLine, signColumn, signLength } = finding;
  return trap && line === endLine
    ? { line, column, length: endColumn - column }
    : { line: signLine, column: signColumn, length: signLength };
}

/** Splits a line among the findings marked on it. Traps lie over idioms, and shorter marks over longer ones. */
export function annotate(whole: string, mask: string, findings: Finding[]): Piece[] {
  const line = whole.length > LONGEST_LINE ? `${whole.slice(0, LONGEST_LINE)}…` : whole;
  const colours = coloursOf(line, mask.slice(0, LONGEST_LINE));
  const owners = Array.from<Finding | undefined>({ length: line.length });
  const layerOf = ({ trap }: Finding): number => (trap ? 1 : 0);
  for (const finding of findings
    .toReversed()
    .sort((a, b) => layerOf(a) - layerOf(b) || markOf(b).length - markOf(a).length)) {
    const { column, length } = markOf(finding);
    owners.fill(finding, column - 1, column - 1 + length);
  }
  const pieces: Piece[] = [];
  owners.forEach((finding, at) => {
    if (at === 0 || owners[at - 1] !== finding) pieces.push({ runs: [], finding });
    const runs = pieces.at(-1)?.runs ?? [];
    const [run, colour = ''] = [runs.at(-1), colours[at]];
    if (run?.colour === colour) run.text += line.charAt(at);
    else runs.push({ text: line.charAt(at), colour });
  });
  return pieces;
}
