import { readdirSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Library } from '../../catalog/card.ts';
import { digestOf } from '../digest.ts';
import { toolchainsFolder } from '../folders.ts';
import type { OpenOptions } from '../toolchain.ts';
import { commandsOnPath, pathBeside, type Tool } from './find-tool.ts';
import { installOnce, runInstaller } from './install-once.ts';

/** One kind of line in Cargo's report. */
interface Artifact {
  reason: string;
  package_id: string;
  target: { name: string; kind: string[] };
  filenames: string[];
}

/** Rust links with `cc`. On a system without one, conda's Rust brings a C compiler of another name. */
export function linkerFlags(rustc: Tool): string[] {
  if (commandsOnPath(['cc']).length > 0) return [];
  const linker = readdirSync(dirname(rustc.file)).find((name) => /-conda-.*-cc$/.test(name));
  return linker ? [`-Clinker=${linker}`] : [];
}

function manifestFor(libraries: Library[]): string {
  const dependencies = libraries.map(
    ({ name, version, bare, features }) =>
      `${name} = { version = "=${version}", default-features = ${!bare}, features = ${JSON.stringify(features?.split(',') ?? [])} }\n`,
  );
  const own = '[package]\nname = "crates"\nedition = "2024"\n[lib]\npath = "lib.rs"\n[workspace]\n';
  return `${own}[profile.dev]\ndebug = false\nincremental = false\n[dependencies]\n${dependencies.join('')}`;
}

/** The path of each library's compiled crate, from Cargo's report. A crate for the program follows one for a macro. */
function externsIn(report: string, libraries: Library[]): string[] {
  const artifacts = report
    .split('\n')
    .flatMap((line): Artifact[] => (line ? [JSON.parse(line)] : []))
    .filter(({ reason }) => reason === 'compiler-artifact');
  return libraries.flatMap(({ name, version }) => {
    const artifact = artifacts.findLast(
      ({ package_id: id, target }) => id.includes(`#${name}@${version}`) && !target.kind.includes('custom-build'),
    );
    return artifact ? [`${artifact.target.name}=${artifact.filenames[0]}`] : [];
  });
}

/** The flags that let rustc use some crates. Cargo builds all crates in one folder, so each is compiled once. */
export async function installCrates(libraries: Library[], rustc: Tool, options: OpenOptions): Promise<string[]> {
  const sorted = libraries.toSorted((a, b) => a.name.localeCompare(b.name));
  const root = `crates/${rustc.version}`;
  const target = join(toolchainsFolder, root, 'target');
  const folder = await installOnce(`${root}/${digestOf(sorted, target)}`, async (cwd) => {
    const names = sorted.map(({ name, version }) => `${name} ${version}`).join(', ');
    await mkdir(cwd, { recursive: true });
    await writeFile(join(cwd, 'Cargo.toml'), manifestFor(sorted));
    await writeFile(join(cwd, 'lib.rs'), '');
    const report = await runInstaller(
      names,
      {
        file: join(dirname(rustc.file), 'cargo'),
        args: ['build', '--quiet', '--message-format=json-render-diagnostics', '--target-dir', target],
        cwd,
        env: {
          ...process.env,
          PATH: pathBeside(rustc.file),
          RUSTC: rustc.file,
          RUSTFLAGS: linkerFlags(rustc).join(' '),
        },
      },
      options,
    );
    await writeFile(join(cwd, 'externs'), externsIn(report, sorted).join('\n'));
  });
  const externs = (await readFile(join(folder, 'externs'), 'utf8')).split('\n');
  return ['-L', `dependency=${join(target, 'debug', 'deps')}`, ...externs.flatMap((extern) => ['--extern', extern])];
}
