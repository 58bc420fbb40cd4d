import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { projectFolder } from '../src/toolchains/folders.ts';
import { makeScratch, removeScratch } from '../src/toolchains/scratch.ts';

const COPIED = ['content', 'public', 'scripts', 'src', 'index.html', 'package.json', 'tsconfig.json', 'vite.config.ts'];

export interface DevTrial {
  /** Starts the dev server, and gives its address. */
  start(): Promise<string>;
  edit(path: string, sought: string, replacement: string): void;
  close(): Promise<void>;
}

/** A copy of the project, in which a test or a benchmark can edit files under a dev server. */
export function openDevTrial(): DevTrial {
  const folder = makeScratch();
  for (const name of COPIED) cpSync(join(projectFolder, name), join(folder, name), { recursive: true });
  symlinkSync(join(projectFolder, 'node_modules'), join(folder, 'node_modules'), 'junction');
  let stop: (() => Promise<unknown>) | undefined;

  return {
    async start() {
      const server = spawn(process.execPath, ['--import', 'tsx', 'scripts/dev.ts'], {
        cwd: folder,
        stdio: ['ignore', 'pipe', 'inherit'],
      });
      const exit = once(server, 'exit');
      stop = () => {
        server.kill();
        return exit;
      };
      for await (const line of createInterface(server.stdout)) {
        const [address] = /http:\S+\//.exec(line) ?? [];
        if (address) return address;
      }
      throw new Error('The dev server ended before it gave its address.');
    },
    edit(path, sought, replacement) {
      const text = readFileSync(join(folder, path), 'utf8');
      if (!text.includes(sought)) throw new Error(`${path} does not hold ${sought}.`);
      writeFileSync(join(folder, path), text.replace(sought, replacement));
    },
    async close() {
      await stop?.();
      await removeScratch(folder);
    },
  };
}
