import { findTool } from '../install/find-tool.ts';
import type { Compiler, OpenOptions } from '../toolchain.ts';
import { script } from './script.ts';

export async function openRuby(options: OpenOptions): Promise<Compiler> {
  const ruby = await findTool(
    {
      description: 'Ruby 4.0',
      commands: ['ruby'],
      versionArgs: ['--version'],
      version: /^ruby (4\.0\.\d+)/,
      conda: ['ruby=4.0.6'],
    },
    options,
  );
  return {
    version: ruby.version,
    build: script((file) => ({ file: ruby.file, args: [file] }), {
      compileError: /syntax errors? found \(SyntaxError\)/,
      noise: /^\S*\/ruby: /gm,
    }),
  };
}
