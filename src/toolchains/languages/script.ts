import { join } from 'node:path';
import type { Command } from '../process.ts';
import { type ErrorStyle, runnable } from '../run-program.ts';
import type { Compiler } from '../toolchain.ts';

/** The build of a language that has one command to compile and start a file. Its mistakes show when it is run. */
export function script(command: (file: string) => Command, style: ErrorStyle): Compiler['build'] {
  return (folder, { main }) => Promise.resolve(runnable(command(join(folder, main)), style));
}
