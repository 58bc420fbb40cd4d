import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { loadCards } from '../src/content/load-content.ts';
import { loadParser } from '../src/content/load-parser.ts';
import { SCAN_DATA_PATH, type ScanData } from '../src/scan/scan-data.ts';
import { createScanner, type Scanner } from '../src/scan/scanner.ts';
import { siteFolder } from '../src/toolchains/folders.ts';
import { findPython } from '../src/toolchains/languages/python.ts';
import type { Figure } from './figure.ts';
import { percent } from './measuring.ts';
import { lengthFigure, topCauseFigure } from './scan-causes.ts';
import { astUses, coverageByForm, type FormCoverage } from './scan-coverage.ts';
import { speedFigures } from './scan-speed.ts';
import { labelsStillSure, libraryTraps, TARGETS, type Target, trapRecall } from './scan-traps.ts';

export interface Library {
  python: string;
  root: string;
  files: string[];
}

/** The standard library of the Python that runs the cards. Some builds leave out its tests, so all go without. */
export async function standardLibrary(): Promise<Library> {
  const { file: python } = await findPython({ log: console.error });
  const ask = 'import sysconfig; print(sysconfig.get_path("stdlib"))';
  const root = execFileSync(python, ['-c', ask], { encoding: 'utf8' }).trim();
  const names = readdirSync(root, { recursive: true, encoding: 'utf8' });
  const wanted = names.filter((name) => name.endsWith('.py') && !/^(site-packages|test)[\\/]/.test(name));
  return { python, root, files: wanted.sort().map((name) => join(root, name)) };
}

async function coverageFigures({ python, files }: Library, scan: Scanner): Promise<Figure[]> {
  const forms = await coverageByForm(astUses(python, files, loadCards().cards), scan);
  function shareOf(chosen: FormCoverage[]): { share: number; measured: string } {
    const uses = chosen.reduce((sum, form) => sum + form.uses, 0);
    const share = chosen.reduce((sum, form) => sum + form.covered, 0) / uses;
    return { share, measured: `${percent(share)} of ${uses.toLocaleString('en')}` };
  }
  const isMethod = ({ form }: FormCoverage): boolean => form.startsWith('method ');
  const { share, measured } = shareOf(forms.filter((form) => !isMethod(form)));
  return [
    {
      name: 'Uses of syntax and builtins that `ast` sees, with a finding whose card shows that form',
      measured,
      target: '95%',
      met: share >= 0.95,
    },
    {
      name: 'The same for calls named like a method of str, list, dict or set, whatever the receiver',
      measured: shareOf(forms.filter(isMethod)).measured,
    },
  ];
}

async function recallFigure(sets: string[], name: string, scanners: Record<Target, Scanner>): Promise<Figure> {
  const results = (await Promise.all(sets.map((set) => trapRecall(set, scanners)))).flat();
  const flagged = results.filter((result) => result.flagged).length;
  const share = flagged / results.length;
  return { name, measured: `${flagged} of ${results.length} (${percent(share)})`, target: '85%', met: share >= 0.85 };
}

async function noiseFigures({ root, files }: Library, scanners: Record<Target, Scanner>): Promise<Figure[]> {
  const { sure, reported } = await libraryTraps(root, files, scanners);
  const lines = files.reduce((sum, file) => sum + readFileSync(file, 'utf8').split('\n').length, 0);
  const per500 = (count: number): string => ((500 * count) / TARGETS.length / lines).toFixed(1);
  const { all, current } = labelsStillSure(sure);
  const real = current.filter((label) => label.real).length;
  return [
    {
      name: `Real risks among ${all.length} sure findings picked at random (model-labelled)`,
      measured: `${real} of the ${current.length} that are still reported`,
      target: '80',
      met: real >= 80,
    },
    {
      name: 'Traps reported in 500 lines, for one target',
      measured: `${per500(reported)}, of which ${per500(sure.length)} sure`,
    },
  ];
}

export async function measure(): Promise<Figure[]> {
  const library = await standardLibrary();
  const speed = await speedFigures(library);
  const data: ScanData = JSON.parse(await readFile(join(siteFolder, SCAN_DATA_PATH), 'utf8'));
  const parser = await loadParser();
  const scannerFor = (target: Target): Scanner => createScanner(data, target, parser);
  const scanners = { clojure: scannerFor('clojure'), scala: scannerFor('scala'), go: scannerFor('go') };
  return [
    ...(await coverageFigures(library, scanners.clojure)),
    await recallFigure(
      ['tuned-1', 'tuned-2'],
      'Known traps flagged in application code that the rules were tuned on',
      scanners,
    ),
    await recallFigure(['fresh'], 'Known traps flagged in application code written after tuning', scanners),
    ...(await noiseFigures(library, scanners)),
    await topCauseFigure(library.root, data, scanners),
    lengthFigure(library.root),
    ...speed,
  ];
}
