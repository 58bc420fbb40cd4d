import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import { createReporter } from '../src/scan/report/report.ts';
import type { ScanData } from '../src/scan/scan-data.ts';
import type { Scanner } from '../src/scan/scanner.ts';
import { projectFolder } from '../src/toolchains/folders.ts';
import type { Figure } from './figure.ts';
import { dataLines, seededSample, TARGETS, type Target } from './scan-traps.ts';

export interface TopFinding {
  target: Target;
  /** Within pip's `_vendor` folder. */
  path: string;
  line: number;
  /** The cause's id, or the card's for a trap that has none. */
  cause: string;
  card: string;
  code: string;
}

const SEED = 20270106;
const USUAL_WIDTH = 100;

/** Every place under the first three causes that are not marked as less likely, in each target's report on each library that pip bundles. */
export async function topFindings(
  vendor: string,
  data: ScanData,
  scanners: Record<Target, Scanner>,
): Promise<TopFinding[]> {
  const projects = readdirSync(vendor).filter((name) => existsSync(join(vendor, name, '__init__.py')));
  const found: TopFinding[] = [];
  for (const project of projects.sort()) {
    const names = readdirSync(join(vendor, project), { recursive: true, encoding: 'utf8' });
    const files = names.filter((name) => name.endsWith('.py')).map((name) => join(vendor, project, name));
    for (const target of TARGETS) {
      const reporter = createReporter(data, target);
      for (const file of files.sort()) {
        const path = relative(vendor, file).replaceAll(sep, '/');
        reporter.add(await scanners[target]({ path, read: () => readFile(file) }));
      }
      const likely = reporter.finish().traps.filter(({ isMinor }) => !isMinor);
      for (const { id: cause, spots } of likely.slice(0, 3)) {
        for (const { path, finding, text } of spots) {
          found.push({ target, path, line: finding.line, cause, card: finding.card ?? '', code: text.trim() });
        }
      }
    }
  }
  return found;
}

export const sampleToLabel = (found: TopFinding[]): TopFinding[] => seededSample(found, 100, SEED);

export async function topCauseFigure(root: string, data: ScanData, scanners: Record<Target, Scanner>): Promise<Figure> {
  const name =
    "Real risks among 100 findings picked at random from the first three causes of real projects' reports (model-labelled)";
  const vendor = join(root, 'site-packages/pip/_vendor');
  if (!existsSync(vendor)) return { name, measured: 'not measured: this Python has no pip' };
  const keyOf = ({ target, path, cause, code }: TopFinding): string => [target, path, cause, code].join('\n');
  const found = await topFindings(vendor, data, scanners);
  const keys = new Set(found.map(keyOf));
  const current = dataLines<TopFinding & { real: boolean }>('cause-labels.jsonl').filter((label) =>
    keys.has(keyOf(label)),
  );
  const real = current.filter((label) => label.real).length;
  return {
    name,
    measured: `${real} of the ${current.length} that are still there`,
    baseline: `${found.length.toLocaleString('en')} findings to pick from`,
    target: '85',
    met: real >= 85,
  };
}

/** Standard modules of about 500 lines. */
const MODULES = ['textwrap.py', 'csv.py', 'json/encoder.py', 'wsgiref/validate.py', 'posixpath.py'];

export function lengthFigure(root: string): Figure {
  const command = join(projectFolder, 'bin/phrasebook.js');
  function linesOf(...flags: string[]): number {
    const heights = MODULES.flatMap((path) =>
      TARGETS.map((target) => {
        const args = [command, 'scan', path, '--to', target, ...flags];
        const { stdout, status } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
        if (status !== 0) throw new Error(`The scan of ${path} failed.`);
        const lines = stdout.trimEnd().split('\n');
        return lines.reduce((sum, line) => sum + Math.ceil((line.length || 1) / USUAL_WIDTH), 0);
      }),
    );
    return Math.max(...heights);
  }
  const lines = linesOf();
  return {
    name: `The longest terminal report on ${MODULES.length} files of about 500 lines, at ${USUAL_WIDTH} columns`,
    measured: `${lines} lines`,
    baseline: `${linesOf('--all')} with \`--all\``,
    target: 'two screens of 50 lines',
    met: lines <= 100,
  };
}
