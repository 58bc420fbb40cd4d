import { existsSync, readdirSync } from 'node:fs';
import { appendFile } from 'node:fs/promises';
import { join, posix } from 'node:path';
import type { Library } from '../../catalog/card.ts';
import type { Ended } from '../../running/outcome.ts';
import { findTool, type Tool } from '../install/find-tool.ts';
import { executable, runTool } from '../process.ts';
import { compileFailure, runnable } from '../run-program.ts';
import type { Compiler, OpenOptions } from '../toolchain.ts';

// Each binary takes 2 MB or more until its batch has run.
const BATCH_SIZE = 40;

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
    const args = ['build', '-mod=mod', '-buildvcs=false', '-trimpath', '-ldflags=-s -w', '-o', '.bin/', packages];
    const env = { ...process.env, GOTOOLCHAIN: 'local', GOWORK: 'off', GOOS: undefined, GOARCH: undefined };
    return runTool({ file: go.file, args, cwd: module, env }, { signal });
  }

  return {
    version: go.version,
    async build(module, { main, libraries }, signal) {
      const built = await compile(module, `./${posix.dirname(main)}`, libraries, signal);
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
