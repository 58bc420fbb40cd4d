import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { basename, delimiter, join } from 'node:path';
import type { Library } from '../../catalog/card.ts';
import type { Ended } from '../../running/outcome.ts';
import type { Prepared } from '../../running/runner.ts';
import { blame } from '../batches.ts';
import { compiledOnce } from '../install/compiled-once.ts';
import { findJava, installJars, JVM_FLAGS, sharedClassFlags } from '../install/jvm.ts';
import { compileFailure, runnable } from '../run-program.ts';
import type { Compiler, OpenOptions } from '../toolchain.ts';
import { scalaCompiler } from './scala-compiler.ts';

const VERSION = '3.9.0';
const BATCH_SIZE = 60;
const PACKAGE = 'phrasebookbatch';
const NO_ENTRY_POINT = 'There is no entry point. Add `@main def run(): Unit = …`.';
const TRAINING = '@main def run(): Unit = println(s"${List(1).map(_ + 1).groupBy(_ % 2)}")';

/** The class under `folder` that came from `file` and has a main method. One that is marked `@main` is preferred. */
function mainClassIn(folder: string, file: string, source: string): string | undefined {
  // A class file holds each name after its length, and one of the names is that of its source file.
  const origin = Buffer.concat([Buffer.of(0, Buffer.byteLength(basename(file))), Buffer.from(basename(file))]);
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [];
  const mains = names
    .filter((name) => /^[^$]+\.class$/.test(name))
    .filter((name) => {
      const bytes = readFileSync(join(folder, name));
      return bytes.includes(origin) && bytes.includes('\0\x04main') && bytes.includes('([Ljava/lang/String;)V');
    })
    .map((name) => name.slice(0, -'.class'.length).replace(/[\\/]/g, '.'));
  const marked = /@main\s+def\s+(\w+)/.exec(source)?.[1];
  return mains.find((name) => name.split('.').at(-1) === marked) ?? mains[0];
}

export async function openScala(options: OpenOptions): Promise<Compiler> {
  const java = await findJava(options);
  const compilerJars = await installJars(
    [{ name: 'org.scala-lang:scala3-compiler_3', version: VERSION }],
    java,
    options,
  );
  const standardJars = compilerJars.filter((jar) => /scala3?-library[^\\/]*$/.test(jar));
  const sharing = await sharedClassFlags(java, compilerJars, async (folder) => {
    await writeFile(join(folder, 'main.scala'), TRAINING);
    return ['dotty.tools.dotc.Main', '-usejavacp', 'main.scala'];
  });
  // Programs start with the compiler's class path too, because the shared classes require it.
  const javaArgs = (more: string[]): string[] => [
    ...JVM_FLAGS,
    ...sharing,
    '-cp',
    [...compilerJars, ...more].join(delimiter),
  ];
  const compiler = scalaCompiler({ file: java.file, args: javaArgs([]) });

  async function jarsOf(libraries: Library[]): Promise<string[]> {
    const wanted = libraries.map(({ name, version }) => ({ name: name.replace(/::(.*)/, ':$1_3'), version }));
    const jars = wanted.length > 0 ? await installJars(wanted, java, options) : [];
    return jars.filter((jar) => !/scala-lang\.scala3?-library[^\\/]*$/.test(jar));
  }

  async function compile(files: string[], folder: string, jars: string[], signal?: AbortSignal): Promise<Ended> {
    await mkdir(join(folder, '.classes'));
    const classPath = [...standardJars, ...jars].join(delimiter);
    return compiler.compile(
      ['-color:never', '-nowarn', '-classpath', classPath, '-d', join(folder, '.classes'), ...files],
      signal,
    );
  }

  const program = (mainClass: string, folder: string, jars: string[]): Pick<Prepared, 'run'> =>
    runnable({ file: java.file, args: [...javaArgs([...jars, join(folder, '.classes')]), mainClass] });

  return {
    version: VERSION,
    async build(folder, project, signal) {
      const { files, main, libraries } = project;
      const { classes, rest } = await compiledOnce(project, folder, `scala ${VERSION}`, (paths, target) =>
        compile(paths, target, [], signal),
      );
      const jars = [...(await jarsOf(libraries)), ...classes];
      const sources = rest.flatMap((path) => (path.endsWith('.scala') ? join(folder, path) : []));
      const compiled = await compile(sources, folder, jars, signal);
      if (compiled.status !== 0) return compileFailure(compiled);
      const mainClass = mainClassIn(join(folder, '.classes'), main, files[main] ?? '');
      return mainClass ? program(mainClass, folder, jars) : { failure: { kind: 'compile', message: NO_ENTRY_POINT } };
    },
    // Programs are compiled together, each in a package of its own, and then each runs in its own JVM.
    batching: {
      size: BATCH_SIZE,
      // These would see the batch's package, or could depend on its name without printing it.
      needsOwnBuild: ({ source }) => /^package |getName|forName|ObjectOutputStream|StackTrace/m.test(source),
      async build(folder, jobs, limits) {
        const jars = await jarsOf(jobs[0]?.libraries ?? []);
        const fileOf = (index: number): string => join(folder, `p${index}`, 'main.scala');
        // On the first line, so that line numbers stay as they are.
        await Promise.all(
          jobs.map((job, index) => writeFile(fileOf(index), `package ${PACKAGE}${index}; ${job.source}`)),
        );
        const compiled = await compile([...jobs.keys()].map(fileOf), folder, jars);
        if (compiled.status !== 0) return blame(compiled, 'main.scala');
        return async (index, job) => {
          const mainClass = mainClassIn(join(folder, '.classes', PACKAGE + index), 'main.scala', job.source);
          if (!mainClass) return 'alone';
          const outcome = await program(`${PACKAGE}${index}.${mainClass}`, folder, jars).run(job.run, limits);
          return outcome.output.includes(PACKAGE) ? 'alone' : outcome;
        };
      },
    },
    close: () => compiler.close(),
  };
}
