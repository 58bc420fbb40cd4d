import type { LanguageId } from '../catalog/languages.ts';
import { DEFAULT_LIMITS } from '../running/limits.ts';
import { mainFileOf, pathProblem, singleFile } from '../running/project.ts';
import { runOnce } from '../running/run-once.ts';
import type { Runner } from '../running/runner.ts';
import { runInBatches } from './batches.ts';
import { makeScratch, removeScratch, writeFiles } from './scratch.ts';
import type { Built, Compiler, OpenOptions, Toolchain } from './toolchain.ts';

/** Each is loaded when it is used, so that a command starts quickly. */
const compilers: Record<LanguageId, (options: OpenOptions) => Promise<Compiler>> = {
  python: async (options) => (await import('./languages/python.ts')).openPython(options),
  clojure: async (options) => (await import('./languages/clojure.ts')).openClojure(options),
  scala: async (options) => (await import('./languages/scala.ts')).openScala(options),
  go: async (options) => (await import('./languages/go.ts')).openGo(options),
  ruby: async (options) => (await import('./languages/ruby.ts')).openRuby(options),
  'common-lisp': async (options) => (await import('./languages/common-lisp.ts')).openCommonLisp(options),
  typescript: async (options) =>
    options.own
      ? (await import('./languages/own-typescript.ts')).openOwnTypeScript(options.own, options)
      : (await import('./languages/typescript.ts')).openTypeScript(options),
  rust: async (options) => (await import('./languages/rust.ts')).openRust(options),
  elixir: async (options) => (await import('./languages/beam.ts')).openElixir(options),
  erlang: async (options) => (await import('./languages/beam.ts')).openErlang(options),
  haskell: async (options) => (await import('./languages/haskell.ts')).openHaskell(options),
  fsharp: async (options) => (await import('./languages/fsharp.ts')).openFSharp(options),
  java: async (options) => (await import('./languages/java.ts')).openJava(options),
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
