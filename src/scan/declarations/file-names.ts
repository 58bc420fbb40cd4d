export type Format = 'pip' | 'toml' | 'setup.cfg' | 'conda';

const formats: [RegExp, Format][] = [
  [/(^|[\\/])(?=[^\\/]*requirements)[^\\/]*\.(txt|in)$|(^|[\\/])requirements[\\/][^\\/]+\.(txt|in)$/i, 'pip'],
  [/(^|[\\/])(pyproject\.toml|Pipfile)$/i, 'toml'],
  [/(^|[\\/])setup\.cfg$/i, 'setup.cfg'],
  [/(^|[\\/])([\w.]+[-_])?(environment|conda)([-_.][\w.-]+)?\.ya?ml$/i, 'conda'],
];

export const formatOf = (path: string): Format | undefined => formats.find(([name]) => name.test(path))?.[1];

export const listsDependencies = (path: string): boolean => formatOf(path) !== undefined;

/** The files that another may pull in, as `-r` does. A project cannot make the scanner quote any other. */
export const mayBeIncluded = (path: string): boolean => /\.(txt|in|pip|lock)$/i.test(path);
