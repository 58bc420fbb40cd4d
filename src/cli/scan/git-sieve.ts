import { spawnSync } from 'node:child_process';
import type { Entry, Sieve } from '../../scan/input/walk.ts';

/** Git's files and folders by name. One with nothing in it is a file, or another repository. */
type Tree = Map<string, Tree>;

/** A repository's own settings may name a program for `core.fsmonitor`, and a scan runs nothing of a project's. */
const LIST_FILES = ['-c', 'core.fsmonitor=false', 'ls-files', '-z', '--cached', '--others', '--exclude-standard'];

function treeOf(paths: string[]): Tree {
  const root: Tree = new Map();
  for (const path of paths) {
    let tree = root;
    for (const name of path.normalize().split('/').filter(Boolean)) {
      const inner: Tree = tree.get(name) ?? new Map();
      tree.set(name, inner);
      tree = inner;
    }
  }
  return root;
}

function sieveOf(tree: Tree, withoutGit: Sieve): Sieve {
  const branchOf = ({ name }: Entry): Tree | undefined => tree.get(name.normalize());
  return async () => ({
    keeps: (entry) => branchOf(entry) !== undefined,
    within(folder) {
      const branch = branchOf(folder);
      return branch?.size ? sieveOf(branch, withoutGit) : gitSieve(folder.path, withoutGit);
    },
  });
}

/** Keeps what git tracks or would add. Git lists nothing outside a repository, or in a folder that it ignores. */
export function gitSieve(folder: string, withoutGit: Sieve): Sieve {
  const { status, stdout } = spawnSync('git', ['-C', folder, ...LIST_FILES], { encoding: 'utf8', maxBuffer: 2 ** 29 });
  const tree = treeOf(status === 0 ? stdout.split('\0') : []);
  return tree.size > 0 && !tree.has('.') ? sieveOf(tree, withoutGit) : withoutGit;
}
