import { mkdir } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import type { Library, Outcome } from '../../catalog/card.ts';
import { outcomeOf } from '../../running/outcome.ts';
import type { Input, Project, RunOptions } from '../../running/runner.ts';
import { projectFolder } from '../folders.ts';
import { compiledLibraries } from '../install/clojure-classes.ts';
import { findJava, installJars, JVM_FLAGS, sharedClassFlags } from '../install/jvm.ts';
import { runTool, type Started, startProcess } from '../process.ts';
import { explainer, programEnvironment, runnable } from '../run-program.ts';
import { makeScratch, removeScratch, writeFiles } from '../scratch.ts';
import type { Compiler, Job, OpenOptions } from '../toolchain.ts';
import { savedOutput } from './shared-session.ts';

const CLOJURE: Library = { name: 'org.clojure:clojure', version: '1.12.7' };
const BATCH_SCRIPT = join(projectFolder, 'src/toolchains/languages/clojure-batch.clj');
const MAIN = ['clojure.main', '--report', 'stderr'];
const WARM_FILE = 'main.clj';

/** The report is a long dump of the exception, and then the summary that `clojure` prints by default. */
const ERRORS = { compileError: /^Syntax error/m, noise: /^\{:clojure\.main\/message[^]*?\n\n/gm };

/** Idle threads of futures and agents keep a JVM alive. Unlike `shutdown-agents`, this lets work under way go on. */
const END_IDLE_THREADS = `(doseq [^java.util.concurrent.ThreadPoolExecutor pool
                                  [clojure.lang.Agent/soloExecutor clojure.lang.Agent/pooledExecutor]]
  (.setKeepAliveTime pool 100 java.util.concurrent.TimeUnit/MILLISECONDS)
  (.allowCoreThreadTimeOut pool true))`;

/** Signs that a program could disturb its neighbours in a shared JVM, or work only because of them. */
const NEEDS_OWN_JVM = [
  /\b(future|agent|send-off|pmap|pcalls|pvalues|seque|Thread|Executors|Timer|HttpServer|HttpClient|ProcessBuilder|Runtime|Signal)\b/,
  /System\/(exit|set|in|out|err)|setDefault|\*(in|file|command-line-args)\*|read-line|java\.(shell|process)|Logger|Symbolic|Posix/,
  /\((ns|in-ns|alter-var-root|derive|add-tap|intern|gensym|macroexpand(-1)?)\s|defmethod (print-|[\w.]+\/)|StackOverflow|[sS]tack-?[tT]race/,
  /clojure\.(?!(string|walk|edn|core|java\.io)\/|lang\.)[a-z.]{1,100}\//,
];

const needsOwnJvm = (job: Job): boolean =>
  job.run !== undefined || job.libraries.length > 0 || NEEDS_OWN_JVM.some((sign) => sign.test(job.source));

interface WaitingJvm {
  folder: string;
  cwd: string;
  started: Started;
}

export async function openClojure(options: OpenOptions): Promise<Compiler> {
  const java = await findJava(options);
  const clojureJars = await installJars([CLOJURE], java, options);
  const training = [
    'clojure.main',
    '-e',
    "(require 'clojure.pprint 'clojure.set 'clojure.math 'clojure.test) (defn f [])",
  ];
  const flags = [...JVM_FLAGS, ...(await sharedClassFlags(java, clojureJars, () => Promise.resolve(training)))];
  let waiting: WaitingJvm | undefined;

  const prelude = options.endIdleThreads ? ['-e', END_IDLE_THREADS] : [];
  const javaArgs = (path: string[]): string[] => [...flags, '-cp', [...clojureJars, ...path].join(delimiter), ...MAIN];

  async function pathOf(libraries: Library[]): Promise<string[]> {
    const wanted = libraries.map(({ name, version }) => ({ name: name.replace('/', ':'), version }));
    const jars = wanted.length > 0 ? await installJars([CLOJURE, ...wanted], java, options) : [];
    return [...(await compiledLibraries(libraries, jars, java)), ...jars];
  }

  /** A JVM that has loaded Clojure and waits for one byte of input before it loads its only program. */
  function startWaiting(): WaitingJvm {
    const [folder, cwd] = [makeScratch(), makeScratch()];
    const wait = ['-e', '(when (neg? (.read System/in)) (System/exit 0))'];
    const args = [...javaArgs([folder]), ...prelude, ...wait, join(folder, WARM_FILE)];
    return { folder, cwd, started: startProcess({ file: java.file, args, cwd, env: programEnvironment() }) };
  }

  async function runWarm({ files }: Project, input: Input, runOptions: RunOptions): Promise<Outcome> {
    const { folder, cwd, started } = waiting ?? startWaiting();
    waiting = startWaiting();
    await writeFiles(folder, files);
    async function* stdin(): AsyncGenerator<string> {
      yield '\n';
      yield* typeof input.stdin === 'object' ? input.stdin : [input.stdin ?? ''];
    }
    const ended = await started.finish(stdin(), runOptions);
    await Promise.all([folder, cwd].map(removeScratch));
    return outcomeOf(ended, input, explainer(ERRORS));
  }

  return {
    version: CLOJURE.version,
    async build(folder, project) {
      const { main, libraries } = project;
      const args = [
        ...javaArgs([...(await pathOf(libraries)), folder, ...(options.own?.classPath ?? [])]),
        ...prelude,
        join(folder, main),
      ];
      const cold = runnable({ file: java.file, args }, ERRORS);
      if (!options.keepWarm || libraries.length > 0 || main !== WARM_FILE) return cold;
      return {
        run: (input = {}, runOptions = {}) =>
          input.args || input.env ? cold.run(input, runOptions) : runWarm(project, input, runOptions),
      };
    },
    batching: {
      size: 100,
      needsOwnBuild: needsOwnJvm,
      async build(folder, jobs, limits) {
        const cwd = join(folder, 'work');
        await mkdir(cwd);
        const args = ['-Xmx1g', ...javaArgs([]), BATCH_SCRIPT, folder, `${jobs.length}`, `${limits.timeMs}`];
        await runTool({ file: java.file, args, cwd, env: programEnvironment() });
        return async (index) => {
          const output = await savedOutput(folder, index, limits);
          return output === undefined ? 'alone' : { output };
        };
      },
    },
    close: () => waiting?.started.kill(),
  };
}
