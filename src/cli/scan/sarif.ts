import { createHash } from 'node:crypto';
import { isAbsolute, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { proseText } from '../../catalog/prose.ts';
import { type Details, naiveAt } from '../../scan/report/details.ts';
import { jsonLine, totalsOf } from '../../scan/report/json.ts';
import type { Report } from '../../scan/report/report.ts';
import { counted, withoutLinks } from '../../scan/report/text.ts';
import type { Spot, TrapGroup } from '../../scan/report/trap-groups.ts';
import { cautionSentence, quoteOf } from '../../scan/report/wording.ts';

/** GitHub refuses a run with more. */
const MOST_RESULTS = 25_000;

function locations(path: string, region?: object): object[] {
  const uri = isAbsolute(path) ? pathToFileURL(path).href : path.split(sep).map(encodeURIComponent).join('/');
  return [{ physicalLocation: { artifactLocation: { uri }, region } }];
}

/** Makes fingerprints that hold when lines are added above a place. Places that read the same are numbered. */
function fingerprinter(): (spot: Spot) => string {
  const seen = new Map<string, number>();
  return (spot) => {
    const { card, risk } = spot.finding;
    const parts = [card, risk?.cause, spot.path.replaceAll(sep, '/'), quoteOf(spot)];
    const hash = createHash('sha256').update(parts.join('\n')).digest('hex').slice(0, 32);
    seen.set(hash, (seen.get(hash) ?? 0) + 1);
    return `${hash}:${seen.get(hash)}`;
  };
}

/** The traps as SARIF 2.1.0: a warning for a sure one, and a note for a possible one. A rule is a card. */
export function reportSarif(report: Report, details: Details, executionSuccessful: boolean): string {
  const whyOf = ({ cause }: TrapGroup, spot: Spot): string => cause?.text ?? naiveAt(spot, details)?.why ?? '';
  const rules = new Map<string, { index: number; rule: object }>();

  function ruleIndexOf(id: string, why: string): number {
    const entry = rules.get(id) ?? {
      index: rules.size,
      rule: {
        id,
        shortDescription: { text: details.cards.get(id)?.title ?? id },
        fullDescription: { text: proseText(why) },
        help: {
          text: `${proseText(why)} Run: phrasebook show ${id}`,
          markdown: `${withoutLinks(why)} Run \`phrasebook show ${id}\`.`,
        },
      },
    };
    rules.set(id, entry);
    return entry.index;
  }

  const fingerprintOf = fingerprinter();
  const results: object[] = [];
  for (const group of report.traps) {
    for (const spot of group.spots.slice(0, MOST_RESULTS - results.length)) {
      const { line, column, endLine, endColumn } = spot.inFile;
      const [card, isSure] = [spot.finding.card ?? '', spot.finding.trap === 'sure'];
      const why = whyOf(group, spot);
      const title = group.cause ? `: ${group.title}` : '';
      results.push({
        ruleId: card,
        ruleIndex: ruleIndexOf(card, why),
        level: isSure ? 'warning' : 'note',
        message: { text: `${isSure ? 'Sure' : 'Possible'} trap${title}. ${proseText(why)}` },
        locations: locations(spot.path, { startLine: line, startColumn: column, endLine, endColumn }),
        partialFingerprints: { 'phrasebookTrap/v1': fingerprintOf(spot) },
        properties: { cause: group.cause?.id },
      });
    }
  }

  const totals = totalsOf(report);
  const leftOut = totals.sure + totals.possible - results.length;
  const warnings = [
    cautionSentence(report),
    leftOut > 0 &&
      `Left out to keep within GitHub's limit: the ${counted(leftOut, 'least harmful trap')}. --json has all.`,
  ];
  const toolExecutionNotifications = [
    ...warnings.flatMap((text) => (text ? [{ level: 'warning', message: { text } }] : [])),
    ...report.notices.map(({ path, line, message }) => ({
      level: line ? 'warning' : 'error',
      message: { text: message },
      locations: locations(path, line ? { startLine: line } : undefined),
    })),
  ];
  const run = {
    tool: { driver: { name: 'Phrasebook', rules: [...rules.values()].map(({ rule }) => rule) } },
    columnKind: 'utf16CodeUnits',
    invocations: [{ executionSuccessful, toolExecutionNotifications }],
    results,
    properties: { totals },
  };
  return `${jsonLine({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] })}\n`;
}
