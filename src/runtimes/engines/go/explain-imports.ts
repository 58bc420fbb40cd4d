import standardPackages from './standard-packages.txt?raw';

const isStandard = (path: string): boolean => standardPackages.split('\n').includes(path);

/** Tells a package that the browser lacks from one that Go lacks. A library's path begins with a host name. */
export function explainImports(compilerOutput: string): string {
  return compilerOutput.replace(/could not import (\S+) \(.*/g, (_, path: string) =>
    isStandard(path) || /^[^/]+\.[^/]+\//.test(path)
      ? `package ${path} is not among those that run in the browser`
      : `package ${path} is not in std`,
  );
}
