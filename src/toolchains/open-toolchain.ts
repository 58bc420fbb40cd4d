import type { LanguageId } from '../catalog/languages.ts';
import { DEFAULT_LIMITS } from '../running/limits.ts';
import { mainFileOf, pathProblem, singleFile } from '../running/project.ts';
import { runOnce } from '../running/run-once.ts';
import type { Runner } from '../running/runner.ts';
import { runInBatches } from './batches.ts';
import { openElixir, openErlang } from './languages/beam.ts';
import { openClojure } from './languages/clojure.ts';
import { openCommonLisp } from './languages/common-lisp.ts';
import { openFSharp } from './languages/fsharp.ts';
import { openGo } from './languages/go.ts';
import { openHaskell } from './languages/haskell.ts';
import { openJava } from './languages/java.ts';
import { openOwnTypeScript } from './languages/own-typescript.ts';
import { openPython } from './languages/python.ts';
import { openRuby } from './languages/ruby.ts';
import { openRust } from './languages/rust.ts';
import { openScala } from './languages/scala.ts';
import { openTypeScript } from './languages/typescript.ts';
import { makeScratch, removeScratch, writeFiles } from './scratch.ts';
import type { Built, Compiler, OpenOptions, Toolchain } from './toolchain.ts';

const compilers: Record<LanguageId, (options: OpenOptions) => Promise<Compiler>> = {
  python: openPython,
  clojure: openClojure,
  scala: openScala,
  go: openGo,
  ruby: openRuby,
  'common-lisp': openCommonLisp,
  typescript: (options) => (options.own ? openOwnTypeScript(options.own, options) : openTypeScript(options)),
  rust: openRust,
  elixir: openElixir,
  erlang: openErlang,
  haskell: openHaskell,
  fsharp: openFSharp,
  java: openJava,
};

/** Finds or installs a language's toolchain. Close it when done with it. */
export async function openToolchain(language: LanguageId, options: OpenOptions): Promise<Toolchain> {
  const compiler = await compilers[language](options);

  const prepare: Runner['prepare'] = async (project, { signal } = {}) => {
    const problem = pathProblem(project);
    if (problem) return { failure: { kind: 'compile', message: problem } };
    const folder = makeScratch();
    let built: Built | undefined;
    try {
      await writeFiles(folder, project.files);
      built = await compiler.build(folder, project, signal);
      return 'failure' in built ? built : { ...built, dispose: () => removeScratch(folder) };
    } finally {
      if (!built || 'failure' in built) await removeScratch(folder);
    }
  };

  return {
    version: compiler.version,
    interactive: true,
    prepare,
    runAll(jobs, report, { timeMs = DEFAULT_LIMITS.timeMs, outputBytes = DEFAULT_LIMITS.outputBytes } = {}) {
      const limits = { timeMs, outputBytes };
      return runInBatches(jobs, report, {
        fileName: mainFileOf(language),
        batching: compiler.batching,
        limits,
        runAlone: (job) => runOnce({ prepare }, singleFile(language, job.source, job.libraries), job.run, limits),
      });
    },
    close: () => Promise.resolve(compiler.close?.()),
  };
}
