import { existsSync, readdirSync } from 'node:fs';
import { appendFile, writeFile } from 'node:fs/promises';
import { join, posix } from 'node:path';
import type { Library } from '../../catalog/card.ts';
import type { Ended } from '../../running/outcome.ts';
import type { Project } from '../../running/runner.ts';
import { findTool, type Tool } from '../install/find-tool.ts';
import { executable, runTool } from '../process.ts';
import { compileFailure, runnable } from '../run-program.ts';
import type { Compiler, OpenOptions } from '../toolchain.ts';

// Each binary takes 2 MB or more until its batch has run.
const BATCH_SIZE = 40;

const BUILD = ['build', '-buildvcs=false', '-trimpath', '-ldflags=-s -w'];

const environment = (): NodeJS.ProcessEnv => ({
  ...process.env,
  GOTOOLCHAIN: 'local',
  GOOS: undefined,
  GOARCH: undefined,
});

export function findGo(options: OpenOptions): Promise<Tool> {
  return findTool(
    {
      description: 'Go 1.26',
      commands: ['go'],
      versionArgs: ['version'],
      version: /go(1\.26(?:\.\d+)?) /,
      conda: ['go-nocgo=1.26.3'],
    },
    options,
  );
}

export async function openGo(options: OpenOptions): Promise<Compiler> {
  const go = await findGo(options);

  /** Builds packages into the module's `.bin` folder. A project that has its own go.mod keeps it. */
  async function compile(module: string, packages: string, libraries: Library[], signal?: AbortSignal): Promise<Ended> {
    const manifest = join(module, 'go.mod');
    const head = existsSync(manifest) ? '\n' : 'module example\n\ngo 1.26\n';
    await appendFile(manifest, head + libraries.map(({ name, version }) => `require ${name} ${version}\n`).join(''));
    const args = [...BUILD, '-mod=mod', '-o', '.bin/', packages];
    const env = { ...environment(), GOWORK: 'off' };
    return runTool({ file: go.file, args, cwd: module, env }, { signal });
  }

  /** Builds in a person's module as if it held these files, so that its requirements and embedded files are found. */
  async function compileOver(
    root: string,
    folder: string,
    { files, main }: Project,
    signal?: AbortSignal,
  ): Promise<Ended> {
    const home = join(root, posix.dirname(main));
    // Go reads the package clause of a test too, which may no longer match.
    const tests = readdirSync(home).filter((name) => name.endsWith('_test.go'));
    const overlay = join(folder, '.overlay.json');
    const replaced = Object.keys(files).map((path) => [join(root, path), join(folder, path)]);
    await writeFile(
      overlay,
      JSON.stringify({ Replace: Object.fromEntries([...replaced, ...tests.map((name) => [join(home, name), ''])]) }),
    );
    const args = [...BUILD, '-overlay', overlay, '-o', join(folder, '.bin/'), `./${posix.dirname(main)}`];
    return runTool({ file: go.file, args, cwd: root, env: environment() }, { signal });
  }

  return {
    version: go.version,
    async build(module, project, signal) {
      const root = options.own?.root;
      const built = await (root && existsSync(join(root, 'go.mod'))
        ? compileOver(root, module, project, signal)
        : compile(module, `./${posix.dirname(project.main)}`, project.libraries, signal));
      if (built.status !== 0) return compileFailure(built, /^(# |go: downloading ).*\n/gm);
      const [name = ''] = readdirSync(join(module, '.bin'));
      return runnable({ file: join(module, '.bin', name), args: [] });
    },
    batching: {
      size: BATCH_SIZE,
      async build(module, jobs, limits) {
        // Go still builds the other packages when one does not compile.
        await compile(module, './...', jobs[0]?.libraries ?? []);
        return async (index, job) => {
          const file = join(module, '.bin', executable(`p${index}`));
          if (!existsSync(file)) return 'alone';
          const outcome = await runnable({ file, args: [] }).run(job.run, limits);
          return outcome.output.includes('example/p') ? 'alone' : outcome;
        };
      },
    },
  };
}
