import { execFileSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { PositionEncoding, Workspace } from '@astral-sh/ruff-wasm-nodejs';
import { format as prettify } from 'prettier';
import type { ByLanguage } from '../src/catalog/languages.ts';
import { contentFolder, projectFolder } from '../src/toolchains/folders.ts';
import { findJava, installJars, JVM_FLAGS } from '../src/toolchains/install/jvm.ts';
import { beamEnvironment, findElixir } from '../src/toolchains/languages/beam.ts';
import { findGo } from '../src/toolchains/languages/go.ts';
import { findRust } from '../src/toolchains/languages/rust.ts';
import { type Command, runTool } from '../src/toolchains/process.ts';

/** Formats files in place, through `rewrite` where the formatter is a function on text. */
type Formatter = (
  paths: string[],
  rewrite: (path: string, format: (source: string) => string | Promise<string>) => Promise<void>,
) => Promise<void>;

interface ClojureStyle {
  format(source: string): { status: string; out: string; reason?: string };
}

const options = { log: (message: string): void => console.error(message) };

async function runFormatter(command: Command): Promise<void> {
  const { status, stdout, stderr } = await runTool({ cwd: contentFolder, ...command });
  if (status !== 0) console.error((stdout + stderr).replace(/^\s+at .*\n/gm, '').trim());
}

export const formatters: ByLanguage<Formatter> = {
  async python(paths, rewrite) {
    const ruff = new Workspace({ 'line-length': 68, 'target-version': 'py313' }, PositionEncoding.Utf16);
    for (const path of paths) await rewrite(path, (source) => ruff.format(source));
  },
  async clojure(paths, rewrite) {
    const style: ClojureStyle = createRequire(import.meta.url)('@chrisoakman/standard-clojure-style');
    for (const path of paths) {
      await rewrite(path, (source) => {
        const { status, out, reason } = style.format(source);
        if (status !== 'success') throw new Error(reason);
        return `${out.trimEnd()}\n`;
      });
    }
  },
  async scala(paths) {
    const java = await findJava(options);
    const jars = await installJars([{ name: 'org.scalameta:scalafmt-cli_2.13', version: '3.7.17' }], java, options);
    const scalafmt = ['org.scalafmt.cli.Cli', '--non-interactive', '--config', join(projectFolder, '.scalafmt.conf')];
    await runFormatter({ file: java.file, args: [...JVM_FLAGS, '-cp', jars.join(delimiter), ...scalafmt, ...paths] });
  },
  async go(paths) {
    const go = await findGo(options);
    await runFormatter({ file: join(dirname(realpathSync(go.file)), 'gofmt'), args: ['-w', ...paths] });
  },
  async typescript(paths, rewrite) {
    // Through standard input, since the project's own Biome settings leave `content/` alone.
    const biome = createRequire(import.meta.url).resolve('@biomejs/biome/bin/biome');
    const args = [
      biome,
      'format',
      '--stdin-file-path=main.ts',
      '--line-width=68',
      '--javascript-formatter-quote-style=double',
    ];
    for (const path of paths) {
      await rewrite(path, (input) =>
        execFileSync(process.execPath, args, { input, cwd: projectFolder, encoding: 'utf8' }),
      );
    }
  },
  async rust(paths) {
    const rustc = await findRust(options);
    const args = ['--edition=2024', '--config', 'max_width=68,use_small_heuristics=Max', ...paths];
    await runFormatter({ file: join(dirname(rustc.file), 'rustfmt'), args });
  },
  async java(paths, rewrite) {
    const settings = { parser: 'java', plugins: ['prettier-plugin-java'], printWidth: 72, tabWidth: 4 };
    for (const path of paths) await rewrite(path, (source) => prettify(source, { ...settings, trailingComma: 'none' }));
  },
  async elixir(paths) {
    const elixir = await findElixir(options);
    const script = 'for f <- System.argv(), do: File.write!(f, Code.format_file!(f, line_length: 68))';
    const env = { ...process.env, LANG: 'C.UTF-8', ...beamEnvironment(elixir) };
    await runFormatter({ file: elixir.file, args: ['-e', script, '--', ...paths], env });
  },
};
