import { basename, delimiter, join } from 'node:path';
import type { Library } from '../../catalog/card.ts';
import type { Ended } from '../../running/outcome.ts';
import { blame } from '../batches.ts';
import { projectFolder } from '../folders.ts';
import { compiledOnce } from '../install/compiled-once.ts';
import { findJava, installJars, JVM_FLAGS } from '../install/jvm.ts';
import { type Command, runTool } from '../process.ts';
import { compileFailure, runnable } from '../run-program.ts';
import type { Compiler, OpenOptions } from '../toolchain.ts';

const BATCH_SOURCE = join(projectFolder, 'src/toolchains/languages/JavaBatch.java');
const JAVAC = ['-m', 'jdk.compiler/com.sun.tools.javac.Main', '-proc:none', '-nowarn'];
const LAUNCHER_ERRORS = { compileError: /^error: compilation failed$/m, noise: /^error: compilation failed$/gm };

export async function openJava(options: OpenOptions): Promise<Compiler> {
  const java = await findJava(options);

  async function classPath(first: string, libraries: Library[]): Promise<string> {
    const jars = libraries.length > 0 ? await installJars(libraries, java, options) : [];
    return [first, ...jars].join(delimiter);
  }

  const command = (...args: string[]): Command => ({ file: java.file, args: [...JVM_FLAGS, ...args] });

  return {
    version: java.version,
    async build(cwd, project, signal) {
      const { files, main, libraries } = project;
      const javac = (...args: string[]): Promise<Ended> => runTool({ ...command(...JAVAC, ...args), cwd }, { signal });
      const kept = await compiledOnce(project, cwd, `java ${java.version}`, (paths, target) =>
        javac('-d', join(target, '.classes'), ...paths),
      );
      const sources = kept.rest.filter((path) => path.endsWith('.java'));
      // Unlike javac, `java Main.java` accepts a public class of any name, as a pasted program may have.
      if (sources.length === 1 && sources[0] === main) {
        return runnable(command('-cp', await classPath('.', libraries), join(cwd, main)), LAUNCHER_ERRORS);
      }
      const classes = join(cwd, '.classes');
      const path = await classPath([classes, ...kept.classes].join(delimiter), libraries);
      const built = await javac('-parameters', '-cp', path, '-d', classes, ...sources);
      if (built.status !== 0) return compileFailure(built);
      const inPackage = /^package +([\w.]+)/m.exec(files[main] ?? '')?.[1];
      return runnable(command('-cp', path, [inPackage, basename(main, '.java')].filter(Boolean).join('.')));
    },
    batching: {
      size: 100,
      async build(folder, jobs, limits) {
        const libraries = jobs[0]?.libraries ?? [];
        const built = await runTool(
          command(BATCH_SOURCE, folder, `${jobs.length}`, await classPath(folder, libraries)),
        );
        if (built.status !== 0) return blame(built, 'Main.java');
        return async (index, job) =>
          runnable(command('-cp', await classPath(join(folder, `p${index}`), libraries), 'Main')).run(job.run, limits);
      },
    },
  };
}
