import type { Library } from './card.ts';
import type { ByLanguage, LanguageId } from './languages.ts';

interface LibrarySyntax {
  /** Matches a line that only declares libraries. */
  line: RegExp;
  /** Matches each pin on such a line, capturing the name, the version and a crate's options. */
  pin: RegExp;
  /** How to add the library to a project, and where that goes. */
  add(library: Library): string;
  place: string;
}

const syntaxes: ByLanguage<LibrarySyntax> = {
  python: {
    pin: /"([\w.[\]-]+)==([\w.]+)"/g,
    line: /^# (\/\/\/( script)?|dependencies = .*|\s+"[^"=]+==.*|\])$/,
    add: ({ name, version }) => `pip install ${name}==${version}`,
    place: 'shell',
  },
  clojure: {
    pin: /(?<![\w.-])([\w.-]+\/[\w.-]+) \{:mvn\/version "([\w.-]+)"\}/g,
    line: /^;; deps: /,
    add: ({ name, version }) => `${name} {:mvn/version "${version}"}`,
    place: 'deps.edn',
  },
  scala: {
    pin: /^\/\/> using dep "?([\w.-]+::?[\w.-]+):([\w.-]+)"?$/gm,
    line: /^\/\/> using dep /,
    add: ({ name, version }) => `"${name.replace('::', '" %% "').replace(':', '" % "')}" % "${version}"`,
    place: 'build.sbt',
  },
  go: {
    pin: /^\/\/ require (\S+) (v\S+)$/gm,
    line: /^\/\/ require \S+ v\d/,
    add: ({ name, version }) => `go get ${name}@${version}`,
    place: 'shell',
  },
  typescript: {
    pin: /^\/\/ npm install ((?:@[\w.-]+\/)?\w[\w.-]*)@(\d[\w.-]*)$/gm,
    line: /^\/\/ npm install \S+@\d/,
    add: ({ name, version }) => `npm install ${name}@${version}`,
    place: 'shell',
  },
  rust: {
    pin: /^\/\/ cargo add (\w[\w-]*)@(\d[\w.-]*)( --no-default-features)?(?: --features ([\w,-]+))?$/gm,
    line: /^\/\/ cargo add \S+@\d/,
    add: ({ name, version, bare, features }) =>
      `cargo add ${name}@${version}${bare ? ' --no-default-features' : ''}${features ? ` --features ${features}` : ''}`,
    place: 'shell',
  },
  java: {
    pin: /^\/\/DEPS ([\w.-]+:[\w.-]+):([\w.-]+)$/gm,
    line: /^\/\/DEPS /,
    add: ({ name, version }) => `implementation("${name}:${version}")`,
    place: 'build.gradle.kts',
  },
};

export function pinnedLibraries(language: LanguageId, source: string): Library[] {
  const pin = syntaxes[language]?.pin;
  const lines = source.split(/\r?\n/).filter((line) => isLibraryLine(language, line));
  return [...(pin ? lines.join('\n').matchAll(pin) : [])].map(([, name = '', version = '', bare, features]) => ({
    name,
    version,
    ...(features && { features }),
    ...(bare && { bare: true }),
  }));
}

export function isLibraryLine(language: LanguageId, line: string): boolean {
  return syntaxes[language]?.line.test(line) ?? false;
}

/** The line that adds a library to a project, and the file or place that it goes in. */
export function installLine(language: LanguageId, library: Library): { place: string; line: string } {
  const syntax = syntaxes[language];
  return { place: syntax?.place ?? '', line: syntax?.add(library) ?? `${library.name} ${library.version}` };
}
