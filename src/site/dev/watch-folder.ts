import { type FSWatcher, readdirSync, statSync, watch } from 'node:fs';
import { join, relative } from 'node:path';

/**
 * Reports each path that changes under a folder, from the moment that it returns. Vite's watcher takes seconds to reach
 * every file of the content, and misses the edits made meanwhile.
 */
export function watchFolder(root: string, onChange: (path: string) => void): void {
  const watchers = new Map<string, FSWatcher>();

  function add(folder: string): void {
    watchers.get(folder)?.close();
    const watcher = watch(folder, { persistent: false }, (_event, name) => {
      const path = join(folder, name ?? '');
      if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) add(path);
      onChange(relative(root, path));
    });
    // Windows reports the removal of a watched folder as an error.
    watchers.set(
      folder,
      watcher.on('error', () => watcher.close()),
    );
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (entry.isDirectory()) add(join(folder, entry.name));
    }
  }

  add(root);
}
