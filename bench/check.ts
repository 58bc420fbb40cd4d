import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import pLimit from 'p-limit';
import type { PortReport } from '../src/check/port/report.ts';
import { singleFile } from '../src/running/project.ts';
import { runOnce } from '../src/running/run-once.ts';
import { projectFolder } from '../src/toolchains/folders.ts';
import { openToolchain } from '../src/toolchains/open-toolchain.ts';
import { portCases, runCheck } from './checking.ts';
import type { Figure } from './figure.ts';

const SEEDS = [1, 2, 3];

const TEXTWRAP_EXAMPLES = [
  'wrap("a well-known text", 10)',
  'fill("a well-known text", 10)',
  'dedent("  a\\n    b\\n")',
  'indent("a\\nb", "> ")',
];

const differs = ({ functions }: PortReport): boolean => functions.some(({ verdict }) => verdict === 'different');

async function caseFigures(seed: number): Promise<Figure[]> {
  const cases = portCases();
  const check = (kind: 'right' | 'wrong'): Promise<PortReport[]> =>
    pLimit(2).map(cases, (each) =>
      runCheck({ [each.original_file]: each.original, [each.port_file]: each[kind] }, '--seed', `${seed}`),
    );
  const [right, wrong] = [await check('right'), await check('wrong')];
  const idsOf = (reports: PortReport[], test: (report: PortReport) => boolean): string[] =>
    cases.filter((_, index) => reports[index] && test(reports[index])).map(({ id }) => id);
  const [accused, missed] = [idsOf(right, differs), idsOf(wrong, (report) => !differs(report))];
  const explained = idsOf(wrong, ({ functions }) =>
    functions.some(({ differences }) => differences.some(({ card }) => card)),
  );
  return [
    {
      name: `Wrong ports caught, seed ${seed}`,
      measured: `${cases.length - missed.length} of ${cases.length}, ${explained.length} with a card${missed.map((id) => `; missed ${id}`).join('')}`,
      target: `${cases.length - 1}`,
      met: missed.length <= 1,
    },
    {
      name: `Right ports accused, seed ${seed}`,
      measured: [accused.length, ...accused].join(' '),
      target: '0',
      met: accused.length === 0,
    },
  ];
}

/** The original is the module that comes with the toolchain's Python. */
async function realPort(module: string, portFile: string, examples: string[]): Promise<Figure> {
  const python = await openToolchain('python', { log: console.error });
  const { output } = await runOnce(
    python,
    singleFile('python', `import ${module}\nprint(open(${module}.__file__).read())`),
  );
  const port = readFileSync(join(projectFolder, 'bench/data/real-ports', portFile), 'utf8');
  const flags = ['--seed', '1', ...examples.flatMap((example) => ['--example', example])];
  const { functions } = await runCheck({ [`${module}.py`]: output, [portFile]: port }, ...flags);
  const ported = functions.filter(({ portName }) => portName);
  const checked = ported.filter(({ verdict }) => verdict !== 'skipped');
  const found = checked.flatMap(({ differences }) => differences);
  for (const { call, original, port: gave, card } of found)
    console.error(`${call}: ${original} against ${gave} (${card ?? 'no card'})`);
  return {
    name: `${portFile}, with ${examples.length} examples`,
    measured: `${checked.length} functions checked, ${checked.filter(({ verdict }) => verdict === 'different').length} differ, in ${found.length} ways`,
    baseline: `${ported.length} ported, of ${functions.length} public`,
  };
}

export async function measure(): Promise<Figure[]> {
  const figures = [
    await realPort('textwrap', 'textwrap.clj', []),
    await realPort('textwrap', 'textwrap.clj', TEXTWRAP_EXAMPLES),
    await realPort('posixpath', 'posixpath.go', []),
  ];
  for (const seed of SEEDS) figures.push(...(await caseFigures(seed)));
  return figures;
}
