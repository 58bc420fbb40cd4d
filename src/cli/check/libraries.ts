// The libraries that a project's build file names. Go and Node find theirs in the project itself.
import { join } from 'node:path';
import type { Library } from '../../catalog/card.ts';
import { plainName } from '../../check/value.ts';
import { textIfThere } from './disk.ts';

const matching = (text: string, pattern: RegExp, read: (...groups: string[]) => Library): Library[] =>
  [...text.matchAll(pattern)].map(([, ...groups]) => read(...groups));

/** Those with an exact version whose name holds that of an import, as `PyYAML` holds `yaml`. */
export function pythonLibraries(root: string, imported: string[]): Library[] {
  const text = ['requirements.txt', 'pyproject.toml'].map((name) => textIfThere(join(root, name))).join('\n');
  return matching(text, /(?:^|["'])([\w.-]+)(?:\[[\w,]+\])? *== *([\w.]+)/gm, (name = '', version = '') => ({
    name,
    version,
  })).filter(({ name }) => imported.some((module) => module.length > 2 && plainName(name).includes(plainName(module))));
}

export function clojureLibraries(root: string): Library[] {
  // What only tests and tools need comes under these.
  const [deps = '', lein = ''] = ['deps.edn', 'project.clj'].map((name) =>
    textIfThere(join(root, name)).replace(/;.*/g, ''),
  );
  const library = (name = '', version = ''): Library => ({
    name: name.includes('/') ? name : `${name}/${name}`,
    version,
  });
  return [
    ...matching(
      /:deps\s*\{((?:[^{}]|\{[^{}]*\})*)/.exec(deps)?.[1] ?? '',
      /([\w./-]+)\s*\{[^{}]*:mvn\/version\s+"([^"]+)"/g,
      library,
    ),
    ...matching(/:dependencies\s*\[([^]*?\])\s*\]/.exec(lein)?.[1] ?? '', /\[([\w./-]+)\s+"([^"]+)"/g, library),
  ].filter(({ name }) => name !== 'org.clojure/clojure');
}

export function scalaLibraries(root: string): Library[] {
  const text = textIfThere(join(root, 'build.sbt')).replace(/^\s*\/\/.*/gm, '');
  const valueOf = (written: string): string =>
    written.startsWith('"')
      ? written.slice(1, -1)
      : (new RegExp(`val ${written}\\s*=\\s*"([^"]+)"`).exec(text)?.[1] ?? '');
  return matching(
    text,
    /"([\w.-]+)"\s*(%+)\s*"([\w.-]+)"\s*%\s*("[^"]+"|\w+\b)(?!\s*%\s*"?[tT]est)/g,
    (group, joint = '', artifact, version = '') => ({
      name: `${group}${joint.length > 1 ? '::' : ':'}${artifact}`,
      version: valueOf(version),
    }),
  ).filter(({ version }) => version);
}

export function javaLibraries(root: string): Library[] {
  const pom = textIfThere(join(root, 'pom.xml'));
  const tag = (name: string, text: string): string => new RegExp(`<${name}>\\s*([^<\\s]+)`).exec(text)?.[1] ?? '';
  const fromPom = (pom.match(/<dependency>[^]*?<\/dependency>/g) ?? [])
    .filter((entry) => !['test', 'import'].includes(tag('scope', entry)))
    .map((entry) => ({
      name: `${tag('groupId', entry)}:${tag('artifactId', entry)}`,
      version: tag('version', entry).replace(/\$\{([\w.-]+)\}/, (_, property: string) => tag(property, pom)),
    }));
  const gradle = ['build.gradle', 'build.gradle.kts'].map((name) => textIfThere(join(root, name))).join('\n');
  const fromGradle = matching(
    gradle,
    /^\s*(?:implementation|api)[ (]+["']([\w.-]+:[\w.-]+):([\w.-]+)["']/gm,
    (name = '', version = '') => ({ name, version }),
  );
  return [...fromPom, ...fromGradle].filter(({ version }) => version);
}

interface Manifest {
  package?: { edition?: unknown };
  dependencies?: Record<string, string | { version?: string; features?: string[]; 'default-features'?: boolean }>;
}

/** The edition, and the crates that some code names, at the versions in Cargo.lock where there is one. */
export async function cargoSettings(root: string, code: string): Promise<{ edition?: string; libraries: Library[] }> {
  const { parse } = await import('smol-toml');
  const manifest: Manifest = parse(textIfThere(join(root, 'Cargo.toml')));
  const lock = textIfThere(join(root, 'Cargo.lock'));
  const libraries = Object.entries(manifest.dependencies ?? {}).flatMap(([name, entry]): Library[] => {
    const { version, features, 'default-features': defaults } = typeof entry === 'string' ? { version: entry } : entry;
    if (!version || !code.includes(name.replaceAll('-', '_'))) return [];
    const locked = new RegExp(`name = "${name}"\\r?\\nversion = "([^"]+)"`).exec(lock)?.[1];
    return [
      {
        name,
        version: locked ?? version.replace(/^[=^~ ]+/, ''),
        features: features?.join(',') || undefined,
        bare: defaults === false || undefined,
      },
    ];
  });
  const edition = manifest.package?.edition;
  return { edition: typeof edition === 'string' ? edition : undefined, libraries };
}
