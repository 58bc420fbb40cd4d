import type { LanguageId } from '../../catalog/languages.ts';
import type { FileScan } from '../finding.ts';
import { formerModules, standardModules } from '../python/known-names.ts';
import type { LibraryRow } from '../scan-data.ts';
import { OwnModules } from './own-modules.ts';

/** The modules and distributions that one row of the tables stands for, or one that no row has. */
export interface LibraryUse {
  names: string[];
  row: LibraryRow | undefined;
  standard: boolean;
  /** How many files import or require it. */
  files: number;
}

const normalised = (name: string): string => name.toLowerCase().replaceAll('-', '_');
const topOf = (name: string): string => name.split('.', 1)[0] ?? name;
const isStandard = (top: string): boolean => standardModules.has(top) || formerModules.has(top) || top.startsWith('_');

export class LibraryTally {
  readonly #rows = new Map<string, LibraryRow>();
  readonly #found = new Map<string, { name: string; row?: LibraryRow; declared: boolean; paths: Set<string> }>();
  readonly #own = new OwnModules();

  constructor(rows: readonly LibraryRow[], target: LanguageId) {
    for (const row of rows.filter(({ to }) => to?.includes(target) ?? true).toReversed()) {
      for (const name of row.imports) this.#rows.set(normalised(name), row);
    }
  }

  /** The longest leading part of a dotted name that has a row, or else its first part. */
  #listedPart(name: string): string {
    const parts = name.split('.');
    const prefixes = parts.map((_, index) => parts.slice(0, index + 1).join('.'));
    return prefixes.findLast((prefix) => this.#rows.has(normalised(prefix))) ?? parts[0] ?? name;
  }

  add({ path, dependencies }: FileScan): void {
    const imported = dependencies.flatMap(({ name, declaredIn }) => (declaredIn ? [] : [topOf(name)]));
    this.#own.add(path, imported);
    for (const dependency of dependencies) {
      const { declaredIn } = dependency;
      const name = declaredIn ? dependency.name : this.#listedPart(dependency.name);
      const key = normalised(name);
      const row = this.#rows.get(key) ?? this.#rows.get(key.replace(/^python_|_(binary|python)$/, ''));
      const entry = this.#found.get(key) ?? { name, row, declared: false, paths: new Set() };
      entry.declared ||= declaredIn !== undefined;
      this.#found.set(key, entry);
      entry.paths.add(declaredIn ?? path);
    }
  }

  /** Third parties' first, and those with a counterpart before those without. */
  uses(): LibraryUse[] {
    const groups = new Map<string, LibraryUse & { paths: Set<string> }>();
    for (const { name, row, declared, paths: all } of this.#found.values()) {
      const standard = !declared && isStandard(topOf(name));
      const paths = [...all].filter((path) => declared || !this.#own.has(topOf(name), path, row !== undefined));
      if (paths.length === 0 || (standard && !row)) continue;
      const key = row?.id ?? name;
      const group = groups.get(key) ?? { names: [], row, standard, files: 0, paths: new Set() };
      groups.set(key, group);
      group.names.push(name);
      group.standard &&= standard;
      for (const path of paths) group.paths.add(path);
    }
    return [...groups.values()]
      .map(({ paths, ...use }) => ({ ...use, names: use.names.sort(), files: paths.size }))
      .sort((a, b) => Number(!a.row) - Number(!b.row) || Number(a.standard) - Number(b.standard) || b.files - a.files);
  }
}
