// The JSON is written in pieces, a finding to a line, so that a large tree is never held in memory.

import { proseText } from '../../catalog/prose.ts';
import { type FileScan, type Finding, placeInFile } from '../finding.ts';
import { cardIdsOf, type Details } from './details.ts';
import { checkSteps } from './next-step.ts';
import { noticesOf, type Report } from './report.ts';
import { cautionSentence, trapCounts } from './wording.ts';

const NAMED_PROBLEMS = 5;
const PIECE_LENGTH = 100_000;

export const JSON_START = '{\n  "files": [';

/** JSON.stringify leaves these as they are, and a terminal may obey them. */
const escaped = (json: string): string =>
  json.replace(
    /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

export const jsonLine = (value: unknown): string => escaped(JSON.stringify(value));

const NEEDS_NO_ESCAPE = /^[ !#-[\]-~]*$/;
const quoted = (text: string): string => (NEEDS_NO_ESCAPE.test(text) ? `"${text}"` : jsonLine(text));

function listOf(items: string[], indent: string): string {
  return items.length > 0 ? `[\n${indent}  ${items.join(`,\n${indent}  `)}\n${indent}]` : '[]';
}

function errorOf(file: FileScan): string | undefined {
  if (file.error || file.problems.length === 0) return file.error;
  const named = noticesOf(file).map(({ line, message }) => `Line ${line}: ${message}`);
  const more = named.length > NAMED_PROBLEMS ? ` And ${named.length - NAMED_PROBLEMS} more.` : '';
  return named.slice(0, NAMED_PROBLEMS).join(' ') + more;
}

/** Written out piece by piece, which for the hundreds of thousands in a large tree is several times quicker. */
function jsonOfFinding(file: FileScan, finding: Finding): string {
  const { line, endLine, column, endColumn, cell, cellLine } = placeInFile(file, finding);
  const { construct, card, trap } = finding;
  const what = `"construct":${quoted(construct)},"card":${card === null ? null : quoted(card)}`;
  const cause = finding.risk?.cause === undefined ? null : quoted(finding.risk.cause);
  const risk = trap ? `"trap":true,"certainty":"${trap}","cause":${cause}` : '"trap":false';
  const inCell = cell === undefined ? '' : `,"cell":${cell},"cellLine":${cellLine}`;
  return `{"line":${line},"endLine":${endLine},${what},${risk},"column":${column},"endColumn":${endColumn}${inCell}}`;
}

export function* jsonOfFile(file: FileScan, index: number): Generator<string> {
  const { findings } = file;
  const head = jsonLine({ path: file.path, error: errorOf(file) }).slice(0, -1);
  let text = `${index > 0 ? ',' : ''}\n    ${head},"findings":[`;
  for (const [at, finding] of findings.entries()) {
    text += `${at > 0 ? ',' : ''}\n      ${jsonOfFinding(file, finding)}`;
    if (text.length < PIECE_LENGTH) continue;
    yield text;
    text = '';
  }
  yield `${text}${findings.length > 0 ? '\n    ' : ''}]}`;
}

export const totalsOf = ({ files, lines, traps }: Report): Record<'files' | 'lines' | 'sure' | 'possible', number> => ({
  files,
  lines,
  ...trapCounts(traps),
});

export function jsonEnd(report: Report, { counterparts }: Details): string {
  const { target, traps, libraries, uses, covered } = report;
  const causes = traps.map((group) => ({
    cause: group.cause?.id ?? null,
    title: group.title,
    minor: group.isMinor,
    cards: cardIdsOf(group),
    ...trapCounts([group]),
  }));
  const rows = libraries.map(({ names, row, files }) => {
    const cell = counterparts[row?.id ?? ''];
    return { names, files, job: row?.job ?? null, counterpart: cell ? proseText(cell) : null };
  });
  const fields = [
    `"to": "${target}"`,
    `"caution": ${jsonLine(cautionSentence(report) ?? null)}`,
    `"totals": ${jsonLine(totalsOf(report))}`,
    `"causes": ${listOf(causes.map(jsonLine), '  ')}`,
    `"libraries": ${listOf(rows.map(jsonLine), '  ')}`,
    `"coverage": ${jsonLine({ uses, covered })}`,
    `"check": ${listOf(checkSteps(report).map(jsonLine), '  ')}`,
  ];
  return `\n  ],\n  ${fields.join(',\n  ')}\n}\n`;
}
