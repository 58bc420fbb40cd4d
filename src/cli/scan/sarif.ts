import { isAbsolute, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { proseText } from '../../catalog/prose.ts';
import type { Details } from '../../scan/report/details.ts';
import { jsonLine } from '../../scan/report/json.ts';
import type { Report } from '../../scan/report/report.ts';
import { withoutLinks } from '../../scan/report/text.ts';

function locations(path: string, region?: object): object[] {
  const uri = isAbsolute(path) ? pathToFileURL(path).href : path.split(sep).map(encodeURIComponent).join('/');
  return [{ physicalLocation: { artifactLocation: { uri }, region } }];
}

/** The traps as SARIF 2.1.0: a warning for a sure one, and a note for a possible one. */
export function reportSarif({ traps, notices }: Report, details: Details): string {
  const whyOf = (id: string): string => details.traps.get(id)?.naive.why ?? '';
  const rules = traps.map(({ card: { id, title } }) => ({
    id,
    shortDescription: { text: title },
    fullDescription: { text: proseText(whyOf(id)) },
    help: {
      text: `${proseText(whyOf(id))} Run: phrasebook show ${id}`,
      markdown: `${withoutLinks(whyOf(id))} Run \`phrasebook show ${id}\`.`,
    },
  }));
  const results = traps.flatMap(({ card, spots }, ruleIndex) =>
    spots.map(({ path, finding, inFile: { line, column, endLine, endColumn } }) => ({
      ruleId: card.id,
      ruleIndex,
      level: finding.trap === 'sure' ? 'warning' : 'note',
      message: { text: `${finding.trap === 'sure' ? 'Sure' : 'Possible'} trap. ${proseText(whyOf(card.id))}` },
      locations: locations(path, { startLine: line, startColumn: column, endLine, endColumn }),
    })),
  );
  const toolExecutionNotifications = notices.map(({ path, line, message }) => ({
    level: line ? 'warning' : 'error',
    message: { text: message },
    locations: locations(path, line ? { startLine: line } : undefined),
  }));
  const run = {
    tool: { driver: { name: 'Phrasebook', rules } },
    columnKind: 'utf16CodeUnits',
    invocations: [{ executionSuccessful: true, toolExecutionNotifications }],
    results,
  };
  return `${jsonLine({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] })}\n`;
}
