import { randomUUID } from 'node:crypto';
import { type ByLanguage, type LanguageId, languages } from '../src/catalog/languages.ts';
import { singleFile } from '../src/running/project.ts';
import { runOnce } from '../src/running/run-once.ts';
import { openToolchain } from '../src/toolchains/open-toolchain.ts';
import { type PortCase, portCases, runCheck } from './checking.ts';
import type { Figure } from './figure.ts';
import { median, millisecondsFor } from './measuring.ts';
import { watchMemory } from './memory.ts';

const TIMED = ['bucket-start', 'loyalty-points', 'mask-answer', 'whole-steps', 'snap-to-grid'];
const RUNS = 3;

/** The least that makes a file a program which prints. */
const MAINS: ByLanguage<(source: string) => string> = {
  go: (source) => `${source.replace(/^package \w+/, 'package main\nimport "fmt"')}\nfunc main() { fmt.Println() }`,
  scala: (source) => `${source}\n@main def run(): Unit = println()`,
  rust: (source) => `${source}\nfn main() { println!() }`,
};

/** A person checks a file that they have just changed, so no compiler has it in its cache. */
const edited = (source: string, language: LanguageId): string =>
  `${source}\n${languages[language].comment} ${randomUUID()}\n`;

async function timeOf(work: () => Promise<unknown>): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < RUNS; run++) times.push(await millisecondsFor(work));
  return median(times);
}

async function buildAndRun(source: string, language: LanguageId): Promise<void> {
  const toolchain = await openToolchain(language, { log: console.error });
  const { failure } = await runOnce(
    toolchain,
    singleFile(language, edited(MAINS[language]?.(source) ?? source, language)),
  );
  await toolchain.close();
  if (failure) throw new Error(failure.message);
}

const checkOf = (each: PortCase, original: string, port: string): Promise<unknown> =>
  runCheck({ [each.original_file]: original, [each.port_file]: edited(port, each.to) }, '--seed', '1');

/** The file with its last function written twenty times, under numbered names. */
function twenty(source: string, name: RegExp): string {
  const start = source.lastIndexOf('\n', name.exec(source)?.index) + 1;
  const copies = Array.from({ length: 20 }, (_, copy) => source.slice(start).replace(name, `$&${copy}`));
  return source.slice(0, start) + copies.join('\n');
}

function ratio(name: string, ms: number, baseline: number, what: string, most: number): Figure {
  return {
    name,
    measured: `${ms.toFixed(0)} ms, ${(ms / baseline).toFixed(1)}×`,
    baseline: `${baseline.toFixed(0)} ms ${what}`,
    target: `${most}×`,
    met: ms <= most * baseline,
  };
}

export async function measure(): Promise<Figure[]> {
  const figures: Figure[] = [];
  const cases = portCases().filter(({ id }) => TIMED.includes(id));
  for (const each of cases) {
    const pair = `${languages[each.from].name} to ${languages[each.to].name}`;
    // The first run installs and compiles whatever is kept.
    await checkOf(each, each.original, each.right);
    const native = await timeOf(() =>
      buildAndRun(each.original, each.from).then(() => buildAndRun(each.right, each.to)),
    );
    const one = await timeOf(() => checkOf(each, each.original, each.right));
    const shrunk = await timeOf(() => checkOf(each, each.original, each.wrong));
    const name = /(?<=(?:def|defn|func|function|fn) )[\w-]+/;
    const many = await timeOf(() => checkOf(each, twenty(each.original, name), twenty(each.right, name)));
    figures.push(
      ratio(`${pair}: 500 inputs`, one, native, 'to build and run both', 2),
      ratio(`${pair}: with shrinking`, shrunk, native, 'to build and run both', 4),
      ratio(`${pair}: 20 functions`, many, one, 'for one', 3),
    );
    if (each.to !== 'clojure') continue;
    const { peakBytes } = await watchMemory(() => checkOf(each, twenty(each.original, name), twenty(each.wrong, name)));
    figures.push({
      name: `${pair}: peak memory of all processes, 20 wrong functions`,
      measured: `${(peakBytes / 1e6).toFixed(0)} MB`,
      target: '1000 MB',
      met: peakBytes <= 1e9,
    });
  }
  return figures;
}
