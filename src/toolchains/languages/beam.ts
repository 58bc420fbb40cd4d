import { basename, dirname, join } from 'node:path';
import { findTool, pathBeside, type Tool } from '../install/find-tool.ts';
import { runTool } from '../process.ts';
import { compileFailure, programEnvironment, runnable } from '../run-program.ts';
import type { Compiler, OpenOptions } from '../toolchain.ts';
import { script } from './script.ts';

/** One installation serves both languages. */
const conda = ['erlang=28.5', 'elixir=1.19.5'];

/** Idle schedulers would otherwise spin, which doubles what a short program costs. */
export function beamEnvironment(tool: Tool): NodeJS.ProcessEnv {
  return { PATH: pathBeside(tool.file), ERL_AFLAGS: '+sbwt none +sbwtdcpu none +sbwtdio none' };
}

export function findElixir(options: OpenOptions): Promise<Tool> {
  return findTool(
    {
      description: 'Elixir 1.19',
      commands: ['elixir'],
      versionArgs: ['--short-version'],
      version: /^(1\.19\.\d+)/m,
      conda,
    },
    options,
  );
}

export async function openElixir(options: OpenOptions): Promise<Compiler> {
  const elixir = await findElixir(options);
  return {
    version: elixir.version,
    build: script((file) => ({ file: elixir.file, args: [file], env: beamEnvironment(elixir) }), {
      compileError: /^\*\* \((Compile|Syntax|TokenMissing|MismatchedDelimiter)Error\)/m,
      // Warnings, frames in Elixir's own code, and process numbers.
      noise: /^ *warning: [^]{0,5000}?└─.*\n+|^ +\(\w+ [\d.]+\) .*\n?|(?<=#PID)<[\d.]+>/gm,
    }),
  };
}

export async function openErlang(options: OpenOptions): Promise<Compiler> {
  const erl = await findTool(
    {
      description: 'Erlang/OTP 28',
      commands: ['erl'],
      versionArgs: ['-noshell', '-eval', 'io:format("OTP ~s~n", [erlang:system_info(otp_release)]), halt().'],
      version: /^OTP (28)$/m,
      conda,
    },
    options,
  );
  const beside = (name: string): string => join(dirname(erl.file), name);
  const env = beamEnvironment(erl);

  return {
    version: erl.version,
    async build(cwd, { files, main }, signal) {
      const sources = Object.keys(files).filter((path) => path.endsWith('.erl'));
      const erlc = { file: beside('erlc'), args: ['-W0', ...sources], cwd, env: programEnvironment(env) };
      const built = await runTool(erlc, { signal });
      if (built.status !== 0) return compileFailure(built);
      const args = [join(cwd, `${basename(main, '.erl')}.beam`)];
      return runnable(
        { file: beside('escript'), args, env: { ...env, ERL_FLAGS: `-pa "${cwd}"` } },
        { noise: /^escript: |\n +in call from (escript|init):.*/g },
      );
    },
  };
}
