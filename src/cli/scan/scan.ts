import { once } from 'node:events';
import type { LanguageId } from '../../catalog/languages.ts';
import { loadDetails } from '../../scan/report/details.ts';
import { JSON_START, jsonEnd, jsonOfFile } from '../../scan/report/json.ts';
import { reportMarkdown } from '../../scan/report/markdown.ts';
import { createReporter } from '../../scan/report/report.ts';
import { printable } from '../../scan/report/text.ts';
import { SCAN_DATA_PATH, type ScanData } from '../../scan/scan-data.ts';
import { readBuilt } from '../built-site.ts';
import { type PairFlags, pairFromFlags } from '../pair-flags.ts';
import { startProgress } from '../progress.ts';
import { terminalLayout } from '../terminal.ts';
import { UsageError } from '../usage-error.ts';
import { filesAt } from './disk-entries.ts';
import { reportText } from './report-text.ts';
import { reportSarif } from './sarif.ts';
import { scanFiles } from './scan-files.ts';

export interface ScanFlags extends PairFlags {
  format: 'text' | 'json' | 'markdown' | 'sarif';
  all?: boolean;
}

function targetOf(flags: PairFlags): LanguageId {
  const { from, to } = pairFromFlags(flags);
  if (from !== 'python') throw new UsageError('The scanner reads Python only, so --to must be another language.');
  return to;
}

async function print(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

export async function scan(paths: string[], flags: ScanFlags): Promise<number> {
  const target = targetOf(flags);
  const data = await readBuilt<ScanData>(SCAN_DATA_PATH);
  const { files, someMissing } = await filesAt(paths);
  const reporter = createReporter(data, target);
  const progress = startProgress('files');
  const { format } = flags;
  let [done, failed] = [0, 0];

  if (files.length === 0) console.error(`There are no Python files in ${printable(paths.join(', '))}.`);
  if (format === 'json') await print(JSON_START);
  for await (const scanned of scanFiles(files, { data, target })) {
    reporter.add(scanned);
    if (scanned.error) {
      failed++;
      progress.log(printable(`${scanned.path}: Not scanned. ${scanned.error}`));
    }
    if (format === 'json') for (const piece of jsonOfFile(scanned, done)) await print(piece);
    progress.update(++done, files.length);
  }
  progress.end();

  const report = reporter.finish();
  const hasFailed = someMissing || (failed > 0 && failed === files.length);
  const details = await loadDetails(format === 'json' ? { ...report, traps: [] } : report, readBuilt);
  if (format === 'json') await print(jsonEnd(report, details));
  else if (format === 'sarif') await print(reportSarif(report, details, !hasFailed));
  else if (format === 'markdown') await print(reportMarkdown(report, details));
  else if (failed < files.length) await print(reportText(report, details, await terminalLayout(), flags.all ?? false));

  if (hasFailed) return 2;
  return report.uses > 0 || report.libraries.length > 0 ? 0 : 1;
}
