import { findTool } from '../install/find-tool.ts';
import type { Compiler, OpenOptions } from '../toolchain.ts';
import { script } from './script.ts';

export async function openCommonLisp(options: OpenOptions): Promise<Compiler> {
  const sbcl = await findTool(
    {
      description: 'SBCL 2.6',
      commands: ['sbcl'],
      versionArgs: ['--version'],
      version: /^SBCL (2\.6\.\d+)/,
      conda: ['sbcl=2.6.5'],
    },
    options,
  );
  return {
    version: sbcl.version,
    build: script((file) => ({ file: sbcl.file, args: ['--script', file] }), {
      compileError: /^Unhandled \S*(INPUT-ERROR-IN-LOAD|COMPILED-PROGRAM-ERROR)/m,
      // The compiler's warnings, the thread's number, addresses, and the backtrace.
      noise:
        /(?<![^])[^]*?(?=^Unhandled )|(?<!\s)\s+in thread #<[^>]{0,500}>| \{[\dA-F]{8,}\}|^\s{0,40}Stream: #<[^]*|^Backtrace for[^]*/gm,
    }),
  };
}
