// Installers, macOS and Windows are played by shell scripts here, in a PATH and a toolchains folder of their own.
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { makeScratch } from '../scratch.ts';

const quiet = { log() {} };
const spec = (name) => ({ description: name, commands: [name], versionArgs: [], version: /v(2)/, conda: [name] });
let folder;

function standIn(path, body) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), `#!/bin/sh\nPATH=/usr/bin:/bin\ncd '${folder}'\n${body}`, { mode: 0o755 });
}
const linesOf = (name) =>
  existsSync(join(folder, name)) ? readFileSync(join(folder, name), 'utf8').trim().split('\n') : [];
/** What a conda that works does. Its fourth argument is the prefix, and its last is the package. */
const INSTALL = `for name; do :; done; mkdir -p "$4/bin"; cp fitting "$4/bin/$name"`;

beforeEach(() => {
  folder = makeScratch();
  standIn('fitting', 'echo fitting >> probes; echo v2');
  vi.stubEnv('PATH', join(folder, 'path'));
  vi.stubEnv('JAVA_HOME', '');
  vi.stubEnv('PHRASEBOOK_TOOLCHAINS', join(folder, 'toolchains'));
  vi.resetModules();
});
afterEach(() => vi.unstubAllEnvs());

const findTool = async (name, options = quiet) => (await import('./find-tool.ts')).findTool(spec(name), options);

describe.skipIf(process.platform === 'win32')('installing', () => {
  test('a failure gets one more try, in an empty folder', async () => {
    standIn('path/micromamba', `[ -e "$4" ] && exit 2; [ -e tried ] || { mkdir "$4" tried; exit 1; }; ${INSTALL}`);
    expect((await findTool('tool')).version).toBe('2');
  });

  test.each([
    ['case "$*" in *--quiet*) ;; *) echo "No space left" >&2;; esac; exit 1', 'No space left'],
    ['kill -9 $$', 'Killed by the signal SIGKILL.'],
  ])('a second failure gives its cause', async (failure, cause) => {
    standIn('path/micromamba', `echo try >> tries; ${failure}`);
    await expect(findTool('tool')).rejects.toThrow(`Could not install tool with micromamba:\n${cause}`);
    expect(linesOf('tries')).toHaveLength(2);
  });

  test('installations take turns, in one process and between two', async () => {
    standIn('path/micromamba', `echo start >> turns; sleep 0.7; echo end >> turns; ${INSTALL}`);
    const script = `const { findTool } = await import(${JSON.stringify(new URL('find-tool.ts', import.meta.url))});
      await Promise.all(process.argv.slice(1).map((name) =>
        findTool({ description: name, commands: [name], versionArgs: [], version: /v(2)/, conda: [name] }, { log() {} })));`;
    const node = (...names) =>
      promisify(execFile)(process.execPath, ['--import=tsx', '--input-type=module', '-e', script, ...names]);
    await Promise.all([node('a', 'b'), node('c')]);
    expect(linesOf('turns').join(' ')).toBe('start end start end start end');
  });

  test('once a tool is installed, finding it starts no process', async () => {
    standIn('path/micromamba', INSTALL);
    standIn('path/tool', 'echo old >> probes; echo v1');
    expect(await findTool('tool')).toEqual(await findTool('tool'));
    expect(linesOf('probes')).toEqual(['old', 'fitting']);
  });

  test('the toolchains that are present can be listed without installing any', async () => {
    standIn('path/micromamba', 'echo try >> tries');
    standIn('path/ruby', 'echo ruby 4.0.1');
    standIn('path/go', 'echo go version go1.19 linux');
    const { presentLanguages } = await import('../present-languages.ts');
    expect(await presentLanguages()).toEqual(['ruby']);
    expect(linesOf('tries')).toEqual([]);
  });

  test.each([
    ['the stub that macOS has', 'echo "Unable to locate a Java Runtime." >&2; exit 1', '/our/jdk'],
    ['a Java that works', 'echo "    java.home = /system/jdk" >&2', '/system/jdk'],
  ])('with %s on PATH, Maven is given a real JDK', async (_, java, home) => {
    standIn('path/java', java);
    standIn('ours/java', 'echo "    java.home = /our/jdk" >&2');
    standIn('path/mvn', '[ -n "$JAVA_HOME" ] || exit 1; echo "$JAVA_HOME" > home; echo Apache Maven 3.9.9');
    const { installJars } = await import('./jvm.ts');
    await installJars([{ name: 'a:b', version: '1' }], { file: join(folder, 'ours/java') }, quiet);
    expect(linesOf('home')).toEqual([home]);
  });
});

describe.skipIf(process.platform === 'win32')('as on Windows', () => {
  /** In a process of its own, since modules look at the platform as they load. */
  async function asWindows(expression) {
    const script = `const tools = ${JSON.stringify(new URL('..', import.meta.url))};
      await import(tools + 'digest.ts');
      Object.defineProperty(process, 'platform', { value: 'win32' });
      const { findTool, commandsOnPath } = await import(tools + 'install/find-tool.ts');
      const { runTool } = await import(tools + 'process.ts');
      console.log(JSON.stringify(await ${expression}));`;
    const { stdout } = await promisify(execFile)(process.execPath, [
      '--import=tsx',
      '--input-type=module',
      '-e',
      script,
    ]);
    return JSON.parse(stdout);
  }
  /** Without a first line that names an interpreter, as a Windows program has none. */
  function windowsProgram(path, body) {
    standIn(path, '');
    writeFileSync(join(folder, path), `PATH=/usr/bin:/bin\ncd '${folder}'\n${body}`);
  }

  test('npm is npm.cmd, and is started through cmd.exe', async () => {
    standIn('path/npm', 'echo the script for Unix');
    windowsProgram('path/npm.cmd', 'echo started directly');
    standIn('path/cmd.exe', 'echo "cmd $*"');
    const { stdout } = await asWindows(`runTool({ file: commandsOnPath(['npm'])[0], args: ['install'] })`);
    expect(stdout).toMatch(/^cmd .*\/c .*npm\.cmd.*install/);
  });

  test.each(['.', 'Library/bin', 'Scripts'])('a tool that conda puts in %s is found', async (place) => {
    windowsProgram('tool.exe', 'echo v2');
    windowsProgram('path/micromamba.exe', `mkdir -p "$4/${place}"; cp tool.exe "$4/${place}"`);
    const tool = await asWindows(`findTool({ ...${JSON.stringify(spec('tool'))}, version: /v(2)/ }, { log() {} })`);
    expect(tool).toEqual({ file: join(folder, 'toolchains/conda/tool', place, 'tool.exe'), version: '2' });
  });
});
