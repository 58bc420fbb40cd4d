const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);
const parentOf = (folder: string): string => folderOf(folder.slice(0, -1));
const withSlashes = (path: string): string => path.replaceAll('\\', '/');

/** Tells a project's own modules from libraries of the same name, as Python would from where the files lie. */
export class OwnModules {
  /** For each name, the folders that hold a module or a package of that name. */
  readonly #holders = new Map<string, Set<string>>();
  readonly #folderNames = new Set<string>();
  readonly #packages = new Set<string>();
  /** `integrations/stripe.py` that imports `stripe` shows that its folder is not on Python's path. */
  readonly #offPath = new Set<string>();

  add(file: string, imported: readonly string[]): void {
    const path = withSlashes(file);
    const module = /([^/]+)\.py[iw]?$/.exec(path.slice(folderOf(path).length))?.[1];
    if (!module) return;
    const folder = folderOf(path);
    const names = folder.split('/');
    for (const name of names) this.#folderNames.add(name);
    const isPackage = module === '__init__';
    if (isPackage) this.#packages.add(folder);
    else if (imported.includes(module)) this.#offPath.add(folder);
    const name = isPackage ? (names.at(-2) ?? '') : module;
    this.#holders.set(name, (this.#holders.get(name) ?? new Set()).add(isPackage ? parentOf(folder) : folder));
  }

  /** Whether `import name` in `file` finds the project's code. A listed library wins wherever that is in doubt. */
  has(name: string, file: string, isListed: boolean): boolean {
    const holders = [...(this.#holders.get(name) ?? [])].filter((folder) => !this.#offPath.has(folder));
    if (!isListed) return holders.length > 0 || this.#folderNames.has(name);
    const path = withSlashes(file);
    return holders.some(
      (folder) => !this.#packages.has(folder) && path.startsWith(folder.replace(/(?<=^|\/)src\/$/, '')),
    );
  }
}
