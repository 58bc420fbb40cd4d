import { appendFile, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { Library, Outcome } from '../../catalog/card.ts';
import type { Ended } from '../../running/outcome.ts';
import type { Project } from '../../running/runner.ts';
import { blame } from '../batches.ts';
import { compiledOnce } from '../install/compiled-once.ts';
import { installCrates, linkerFlags } from '../install/crates.ts';
import { findTool, pathBeside, type Tool } from '../install/find-tool.ts';
import { executable, runTool } from '../process.ts';
import { compileFailure, runnable } from '../run-program.ts';
import type { Compiler, OpenOptions } from '../toolchain.ts';

const MODULE = 'phrasebook_batch_';

/** These mean something else in a module than at the root of a crate. */
const SEES_CRATE =
  /\bcrate::|^use super|^#!\[(?!allow)|extern crate|macro_export|global_allocator|no_mangle|type_name|module_path!|file!|Location|env::vars/m;

const ENTRY = '\npub fn phrasebook_start() -> std::process::ExitCode { std::process::Termination::report(main()) }\n';

/** One crate with a module for each program, whose `main` starts the one that the environment names. */
function dispatcherFor(count: number): string {
  const indexes = Array.from({ length: count }, (_, index) => index);
  return [
    ...indexes.map((index) => `#[path = "p${index}/main.rs"] mod ${MODULE}${index};`),
    'fn main() -> std::process::ExitCode { match std::env::var("PHRASEBOOK_PROGRAM").unwrap().as_str() {',
    ...indexes.map((index) => `"${index}" => ${MODULE}${index}::phrasebook_start(),`),
    '_ => unreachable!() } }',
  ].join('\n');
}

/** A panic names its thread's number, which changes with every run. */
function withoutThreadNumbers({ output, failure }: Outcome): Outcome {
  const steady = (text: string): string =>
    text.replace(
      /(?<=^thread '.{0,200}') \(\d+\)(?= panicked| has overflowed)|\nnote: run with `RUST_BACKTRACE.*/gm,
      '',
    );
  return { output: steady(output), ...(failure && { failure: { ...failure, message: steady(failure.message) } }) };
}

export function findRust(options: OpenOptions): Promise<Tool> {
  return findTool(
    {
      description: 'Rust 1.95',
      commands: ['rustc'],
      versionArgs: ['--version'],
      version: /^rustc (1\.95\.\d+) /,
      conda: ['rust=1.95.0'],
    },
    options,
  );
}

export async function openRust(options: OpenOptions): Promise<Compiler> {
  const rustc = await findRust(options);

  const runRustc = (cwd: string, args: string[], signal?: AbortSignal): Promise<Ended> =>
    runTool(
      {
        file: rustc.file,
        args: ['--color=never', '-Awarnings', ...args],
        cwd,
        env: { ...process.env, PATH: pathBeside(rustc.file) },
      },
      { signal },
    );

  /** A debug build, as `cargo run` makes, so that overflow panics. Warnings are off; lints that deny still do. */
  async function compile(
    cwd: string,
    main: string,
    libraries: Library[],
    more: string[] = [],
    signal?: AbortSignal,
  ): Promise<Ended> {
    const crates = libraries.length > 0 ? await installCrates(libraries, rustc, options) : [];
    const args = [
      `--edition=${options.own?.rustEdition ?? 2024}`,
      // A project's own lints are not meant for the code that is added to it.
      ...(options.own ? ['--cap-lints=allow'] : []),
      '-Cstrip=symbols',
      ...linkerFlags(rustc),
      ...crates,
      ...more,
    ];
    return runRustc(cwd, [...args, '-o', executable('main'), main], signal);
  }

  /** The flags that make a project's unchanging file a crate of that name. */
  async function unchangingCrate(folder: string, project: Project): Promise<string[]> {
    const library = (paths: string[], target: string): Promise<Ended> =>
      runRustc(folder, ['--edition=2024', '--crate-type=rlib', '--out-dir', join(target, '.classes'), ...paths]);
    const { classes } = await compiledOnce(project, folder, `rust ${rustc.version}`, library);
    return classes.flatMap((compiled) => ['-L', compiled, '--extern', basename(project.unchanging?.[0] ?? '', '.rs')]);
  }

  return {
    version: rustc.version,
    async build(folder, project, signal) {
      const built = await compile(
        folder,
        project.main,
        project.libraries,
        await unchangingCrate(folder, project),
        signal,
      );
      if (built.status !== 0) {
        return compileFailure(built, /^(error: aborting due to|For more information|Some errors have).*/gm);
      }
      const program = runnable({ file: join(folder, executable('main')), args: [] });
      return { run: async (input, runOptions) => withoutThreadNumbers(await program.run(input, runOptions)) };
    },
    batching: {
      size: 80,
      needsOwnBuild: ({ source }) => SEES_CRATE.test(source),
      async build(folder, jobs, limits) {
        await Promise.all(jobs.map((_, index) => appendFile(join(folder, `p${index}`, 'main.rs'), ENTRY)));
        await writeFile(join(folder, 'main.rs'), dispatcherFor(jobs.length));
        const built = await compile(folder, 'main.rs', jobs[0]?.libraries ?? []);
        if (built.status !== 0) return blame(built, 'main.rs');
        return async (index, job) => {
          const env = { PHRASEBOOK_PROGRAM: `${index}` };
          const outcome = await runnable({ file: join(folder, executable('main')), args: [], env }).run(
            job.run,
            limits,
          );
          return outcome.output.includes(MODULE) || outcome.output.includes('/main.rs') ? 'alone' : outcome;
        };
      },
    },
  };
}
