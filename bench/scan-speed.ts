import { spawnSync } from 'node:child_process';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { limits } from '../src/scan/limits.ts';
import { projectFolder } from '../src/toolchains/folders.ts';
import { withScratch } from '../src/toolchains/scratch.ts';
import type { Figure } from './figure.ts';
import { median } from './measuring.ts';

const PARSE_AND_WALK = `
import ast, sys
for path in sys.argv[1:]:
    with open(path, "rb") as file:
        for node in ast.walk(ast.parse(file.read())):
            pass
`;
const DENSE_LINE = 'x=a[-1]+b//c\n';
const REPORT_MEMORY = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

function run(file: string, args: string[]): { seconds: number; lastLine: string } {
  const started = performance.now();
  const { status, stderr } = spawnSync(file, args, { stdio: ['ignore', 'ignore', 'pipe'], encoding: 'utf8' });
  if (status !== 0) throw new Error(`${file} failed: ${stderr}`);
  return { seconds: (performance.now() - started) / 1000, lastLine: stderr.trim().split('\n').at(-1) ?? '' };
}

/** The whole command, from its start to the end of its JSON. */
function scan(files: string[]): { seconds: number; megabytes: number } {
  const command = join(projectFolder, 'bin/phrasebook.js');
  const { seconds, lastLine } = run(process.execPath, ['--import', REPORT_MEMORY, command, 'scan', '--json', ...files]);
  return { seconds, megabytes: (Number(lastLine) * 1024) / 1e6 };
}

const medianOf = (times: number, seconds: () => number): number => median(Array.from({ length: times }, seconds));

export async function speedFigures({
  python,
  root,
  files,
}: {
  python: string;
  root: string;
  files: string[];
}): Promise<Figure[]> {
  const rounds = Array.from({ length: 3 }, () => ({
    baseline: run(python, ['-W', 'ignore', '-c', PARSE_AND_WALK, ...files]).seconds,
    ...scan(files),
  }));
  const [seconds, baseline] = [
    median(rounds.map((round) => round.seconds)),
    median(rounds.map((round) => round.baseline)),
  ];
  const megabytes = Math.max(...rounds.map((round) => round.megabytes));
  const size = files.reduce((sum, file) => sum + statSync(file).size, 0) / 1e6;
  const [small = 0, large = 0] = await withScratch(async (folder) =>
    [10, 40].map((copies) => {
      writeFileSync(join(folder, 'long.py'), readFileSync(join(root, 'argparse.py'), 'utf8').repeat(copies));
      return scan([join(folder, 'long.py')]).seconds;
    }),
  );
  const dense = await withScratch(async (folder) => {
    writeFileSync(join(folder, 'dense.py'), DENSE_LINE.repeat(Math.floor(limits.sourceBytes / DENSE_LINE.length)));
    return scan([join(folder, 'dense.py')]);
  });
  const sample = join(projectFolder, 'src/app/scan/sample.py');
  return [
    {
      name: `Scanning the standard library (${files.length} files, ${size.toFixed(1)} MB)`,
      measured: `${seconds.toFixed(1)} s, ${(seconds / baseline).toFixed(1)} times the baseline`,
      baseline: `${baseline.toFixed(1)} s for \`ast.parse\` and \`ast.walk\``,
      target: '4 times',
      met: seconds <= 4 * baseline,
    },
    {
      name: 'Peak memory of that scan',
      measured: `${megabytes.toFixed(0)} MB`,
      target: '500 MB',
      met: megabytes <= 500,
    },
    {
      name: `Peak memory for 5 MB of \`${DENSE_LINE.trim()}\`, which has five findings on every line`,
      measured: `${dense.megabytes.toFixed(0)} MB`,
      target: '800 MB',
      met: dense.megabytes <= 800,
    },
    {
      name: 'One file of 40 copies of argparse.py',
      measured: `${large.toFixed(1)} s`,
      baseline: `${small.toFixed(1)} s for 10 copies`,
      target: 'about 4 times',
      met: large <= 5 * small,
    },
    {
      name: 'Scanning one small file, with start-up',
      measured: `${(1000 * medianOf(7, () => scan([sample]).seconds)).toFixed(0)} ms`,
      baseline: `${(1000 * medianOf(7, () => run(process.execPath, ['-e', '']).seconds)).toFixed(0)} ms for Node alone`,
    },
  ];
}
