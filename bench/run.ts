// Prints every figure, or those of the benchmarks that are named. Each wants the machine to itself.
import { spawnSync } from 'node:child_process';
import { cpus, totalmem } from 'node:os';
import type { Figure } from './figure.ts';

// `site` builds dist/, which the later ones read.
const benchmarks = [
  'site',
  'dev',
  'content',
  'search',
  'search-page',
  'scan',
  'compare',
  'playground',
  'playground-check',
  'verify',
  'check',
  'check-speed',
  'phrases',
];

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !benchmarks.includes(name));
if (unknown) {
  console.error(`There is no benchmark named ${unknown}. Choose from: ${benchmarks.join(', ')}.`);
  process.exit(2);
}

const [only] = asked;
if (only && asked.length === 1) {
  const { measure }: { measure: () => Promise<Figure[]> } = await import(`./${only}.ts`);
  const rows = (await measure()).map(({ name, measured, baseline = '', target = '', met }) =>
    [name, measured, baseline, met === false ? `${target}: **missed**` : target].join(' | '),
  );
  console.log(
    `\n## ${only}\n\n| Figure | Measured | Baseline | Target |\n|---|---|---|---|\n| ${rows.join(' |\n| ')} |`,
  );
} else {
  console.log(
    `${cpus().length} cores (${cpus()[0]?.model}), ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`,
  );
  // A process for each, so that none inherits another's heap.
  for (const name of asked.length > 0 ? asked : benchmarks) {
    const { status } = spawnSync(process.execPath, [...process.execArgv, process.argv[1] ?? '', name], {
      stdio: 'inherit',
    });
    if (status !== 0) process.exitCode = 1;
  }
}
