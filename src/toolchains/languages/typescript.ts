import { mkdir, symlink, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Library } from '../../catalog/card.ts';
import type { Ended } from '../../running/outcome.ts';
import { blame } from '../batches.ts';
import { digestOf } from '../digest.ts';
import { commandsOnPath, findTool, pathBeside, type Tool } from '../install/find-tool.ts';
import { installOnce, runInstaller } from '../install/install-once.ts';
import { runTool } from '../process.ts';
import { compileFailure, runnable } from '../run-program.ts';
import type { Compiler, OpenOptions } from '../toolchain.ts';

const COMPILER: Library = { name: 'typescript', version: '7.1.2' };
/** Not the project's own copy, which describes the oldest Node that the command supports. */
const NODE_TYPES: Library = { name: '@types/node', version: '24.19.3' };

const COMPILER_OPTIONS = {
  strict: true,
  target: 'es2024',
  lib: ['esnext'],
  module: 'nodenext',
  moduleDetection: 'force',
  types: ['node'],
  skipLibCheck: true,
  noEmitOnError: true,
  pretty: false,
};

/** In a project of several files, `./b`, `./b.js` and `./b.ts` all name the same one, as they do for a bundler. */
const BUNDLER_OPTIONS = { module: 'esnext', moduleResolution: 'bundler', rewriteRelativeImportExtensions: true };
const BUNDLER_HOOK = `import { registerHooks } from 'node:module';
registerHooks({
  resolve(name, context, next) {
    for (const ending of name.startsWith('.') ? ['.js', '/index.js'] : []) {
      try { return next(name + ending, context); } catch {}
    }
    return next(name, context);
  },
});`;

/** Node quotes the compiled line above an error, and dumps its properties and its own version below. */
export const NOISE =
  /^(?:file:|node:|<anonymous_script>|\S{0,500}main\.js:)[^]*?\n\n+|(?<!\n)\n+(?: +at [^]*|Node\.js v.*$)/g;

export function findNode(options: OpenOptions): Promise<Tool> {
  return findTool(
    {
      description: 'Node.js 24',
      commands: ['node'],
      versionArgs: ['--version'],
      version: /^v(24\.[\d.]+)/,
      conda: ['nodejs=24.16.0'],
    },
    options,
  );
}

export function installPackages(libraries: Library[], node: Tool, options: OpenOptions): Promise<string> {
  const pins = libraries.map((library) => `${library.name}@${library.version}`).sort();
  return installOnce(`npm/${digestOf(pins)}`, async (target) => {
    await mkdir(target, { recursive: true });
    await writeFile(join(target, 'package.json'), '{}');
    const [npm = 'npm'] = commandsOnPath(['npm'], [dirname(node.file)]);
    const args = ['install', '--prefix', target, '--ignore-scripts', '--no-audit', '--no-fund', '--', ...pins];
    const env = { ...process.env, PATH: pathBeside(node.file) };
    await runInstaller(pins.join(', '), { file: npm, args, cwd: target, env }, options);
  });
}

export async function openTypeScript(options: OpenOptions): Promise<Compiler> {
  const node = await findNode(options);
  const tools = join(await installPackages([COMPILER, NODE_TYPES], node, options), 'node_modules');

  async function compile(
    cwd: string,
    files: string[],
    libraries: Library[],
    more = {},
    signal?: AbortSignal,
  ): Promise<Ended> {
    if (libraries.length > 0) {
      await symlink(
        join(await installPackages(libraries, node, options), 'node_modules'),
        join(cwd, 'node_modules'),
        'junction',
      );
    }
    const compilerOptions = { ...COMPILER_OPTIONS, ...more, typeRoots: [join(tools, '@types')] };
    await writeFile(join(cwd, 'package.json'), '{ "type": "module" }');
    await writeFile(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
    return runTool({ file: node.file, args: [join(tools, 'typescript', 'bin', 'tsc')], cwd }, { signal });
  }

  return {
    version: `${COMPILER.version} on Node ${node.version}`,
    async build(folder, { files, main, libraries }, signal) {
      const several = Object.keys(files).length > 1;
      const built = await compile(folder, [main], libraries, several ? BUNDLER_OPTIONS : {}, signal);
      if (built.status !== 0) return compileFailure(built);
      const hook = several ? ['--import', `data:text/javascript,${encodeURIComponent(BUNDLER_HOOK)}`] : [];
      return runnable({ file: node.file, args: [...hook, join(folder, main.replace(/ts$/, 'js'))] }, { noise: NOISE });
    },
    batching: {
      size: 200,
      needsOwnBuild: ({ source }) => /declare (global|module)|\/\/\/ <reference/.test(source),
      async build(folder, jobs, limits) {
        const files = jobs.map((_, index) => `p${index}/main.ts`);
        const built = await compile(folder, files, jobs[0]?.libraries ?? []);
        if (built.status !== 0) return blame(built, 'main.ts');
        return (index, job) =>
          runnable({ file: node.file, args: [join(folder, `p${index}`, 'main.js')] }).run(job.run, limits);
      },
    },
  };
}
