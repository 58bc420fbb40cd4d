import type { Failure } from '../catalog/card.ts';
import { type Ended, outcomeOf } from '../running/outcome.ts';
import type { Input, Prepared } from '../running/runner.ts';
import { type Command, startProcess } from './process.ts';
import { withoutScratchPaths, withScratch } from './scratch.ts';

/** How to read what a language prints when a program fails. */
export interface ErrorStyle {
  /** Tells an error that stopped the program from being compiled, where one command compiles and runs. */
  compileError?: RegExp;
  /** Parts of an error that differ between runs or belong to the launcher. Must be global. */
  noise?: RegExp;
}

/** Programs see little of the environment that started them, so that they print the same everywhere. */
export function programEnvironment(extra: NodeJS.ProcessEnv = {}): NodeJS.ProcessEnv {
  const { PATH, HOME, TMPDIR, SystemRoot, PATHEXT } = process.env;
  return { PATH, HOME, TMPDIR, SystemRoot, PATHEXT, TZ: 'UTC', LANG: 'C.UTF-8', NO_COLOR: '1', ...extra };
}

export function explainer({ compileError, noise }: ErrorStyle): (failure: Failure) => Failure {
  return (failure) => {
    const message = withoutScratchPaths(failure.message);
    return {
      kind: compileError?.test(message) ? 'compile' : failure.kind,
      message: noise ? message.replace(noise, '').trim() : message,
    };
  };
}

export function compileFailure({ stdout, stderr, stopped }: Ended, noise?: RegExp): { failure: Failure } {
  if (stopped) return { failure: { kind: 'limit', message: stopped } };
  return { failure: explainer({ noise })({ kind: 'compile', message: (stdout + stderr).trim() }) };
}

/** A program that is ready to start. Each run has an empty working folder. */
export function runnable(command: Command, style: ErrorStyle = {}): Pick<Prepared, 'run'> {
  return {
    run: (input: Input = {}, options = {}) =>
      withScratch(async (cwd) => {
        const args = [...command.args, ...(input.args ?? [])];
        const env = programEnvironment({ ...command.env, ...input.env });
        const ended = await startProcess({ file: command.file, args, cwd, env }).finish(input.stdin, options);
        return outcomeOf(ended, input, explainer(style));
      }),
  };
}
