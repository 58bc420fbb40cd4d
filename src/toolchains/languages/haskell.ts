import { dirname } from 'node:path';
import { findTool, pathBeside } from '../install/find-tool.ts';
import type { Compiler, OpenOptions } from '../toolchain.ts';
import { script } from './script.ts';

// The interpreter asks the C compiler where libc is, and conda's gives a path that only some systems have.
const NO_C_COMPILER = ['--ghc-arg=-pgmctrue', '--ghc-arg=-pgmltrue'];

export async function openHaskell(options: OpenOptions): Promise<Compiler> {
  const runghc = await findTool(
    {
      description: 'GHC 8.10',
      commands: ['runghc'],
      versionArgs: ['--version'],
      version: /^runghc (8\.10\.\d+)/,
      conda: ['ghc=8.10.7'],
      setUp: ['ghc-pkg', 'recache'],
    },
    options,
  );
  const env = { PATH: pathBeside(runghc.file) };
  return {
    version: runghc.version,
    build: script(
      (file) => ({ file: runghc.file, args: [...NO_C_COMPILER, `--ghc-arg=-i${dirname(file)}`, file], env }),
      {
        compileError: /^\S+\.hs:\S{1,40} error:/m,
      },
    ),
  };
}
