import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { projectFolder } from '../folders.ts';
import { findTool } from '../install/find-tool.ts';
import { type Command, runTool } from '../process.ts';
import { programEnvironment } from '../run-program.ts';
import type { Compiler, OpenOptions } from '../toolchain.ts';
import { script } from './script.ts';
import { savedOutput } from './shared-session.ts';

const BATCH_SCRIPT = join(projectFolder, 'src/toolchains/languages/fsharp-batch.fsx');

/** Signs that a program could disturb its neighbours in a shared session, or work only because of them. */
const NEEDS_OWN_SESSION =
  /\b(Async\.Start|MailboxProcessor|Thread|Timer|Task\.Run|File|Directory|Environment|Console\.Set|CurrentCulture|stdin|exit|fsi|FullName|AutoOpen)\b|^#|^(namespace|module [\w.]+$)/m;

const env = {
  DOTNET_CLI_TELEMETRY_OPTOUT: '1',
  DOTNET_NOLOGO: '1',
  DOTNET_GENERATE_ASPNET_CERTIFICATE: 'false',
  DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE: '1',
  DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: '1',
  DOTNET_EnableDiagnostics: '0',
  DOTNET_TieredPGO: '0',
  DOTNET_gcServer: '0',
};

export async function openFSharp(options: OpenOptions): Promise<Compiler> {
  const dotnet = await findTool(
    {
      description: '.NET SDK 10',
      commands: ['dotnet'],
      versionArgs: ['--list-sdks'],
      version: /^(10\.[\d.]+) \[.*\]\s*(?![^])/m,
      conda: ['dotnet-sdk=10.0.401'],
      condaFolders: ['lib/dotnet', 'dotnet'],
    },
    options,
  );
  const fsi = (file: string): Command => ({ file: dotnet.file, args: ['fsi', '--warn:0', file], env });

  return {
    version: dotnet.version,
    build: script(fsi, { compileError: /: error FS\d+/, noise: /^Stopped due to error$|FSI_\d+[.+]/gm }),
    batching: {
      size: 500,
      needsOwnBuild: (job) => job.run !== undefined || NEEDS_OWN_SESSION.test(job.source),
      async build(cwd, jobs, limits) {
        const steps = jobs.flatMap((_, index) => [
          `PhrasebookBatch.start ${limits.timeMs}`,
          `#load "p${index}/main.fsx"`,
          `PhrasebookBatch.finish "p${index}/output"`,
        ]);
        await writeFile(join(cwd, 'batch.fsx'), [`#load @"${BATCH_SCRIPT}"`, ...steps].join('\n'));
        await runTool({ ...fsi('batch.fsx'), cwd, env: programEnvironment(env) });
        // The session ends at the first program that fails, so those after it have not had their turn.
        const failed = jobs.findIndex((_, index) => !existsSync(join(cwd, `p${index}`, 'output')));
        return async (index) => {
          if (failed >= 0 && index > failed) return 'again';
          const output = await savedOutput(cwd, index, limits);
          // A type's printed name would show the session's modules.
          return output === undefined || output.includes('FSI_') ? 'alone' : { output };
        };
      },
    },
  };
}
