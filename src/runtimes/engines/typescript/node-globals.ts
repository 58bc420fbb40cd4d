import * as util from 'node-inspect-extracted';
import type { Job } from '../serve-engine.ts';

/** Thrown by `process.exit`, to leave the program's stack. */
export class Exit extends Error {}

export const exitCode = (): number => Number(globalThis.process.exitCode ?? 0);

function sleep(delay: number, value: unknown, { signal }: { signal?: AbortSignal } = {}): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, delay, value);
    const abort = (): void => {
      clearTimeout(timer);
      reject(Object.assign(new Error('The operation was aborted', { cause: signal?.reason }), { name: 'AbortError' }));
    };
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
  });
}

function needsNode(what: string): never {
  throw new Error(`${what} needs Node, and is not available in the browser.`);
}

/** Enough of `process.stdin` for `setEncoding('utf8')` and `for await`. */
function inputOf(text: string): object {
  let isText = false;
  return {
    setEncoding() {
      isText = true;
      return this;
    },
    async *[Symbol.asyncIterator]() {
      if (!isText) needsNode('Reading process.stdin as a Buffer');
      if (text) yield text;
    },
  };
}

/** Gives this worker the `console` and `process` of Node, and returns its `require`. */
export function imitateNode({ settings, print }: Job, exit: (status: number) => void): (name: string) => unknown {
  const writerTo = (stream: 'stdout' | 'stderr'): { write(text: string | Uint8Array): boolean } => ({
    write(text) {
      print(stream, text);
      return true;
    },
  });
  const process = {
    argv: ['node', 'main.ts', ...(settings.args ?? [])],
    env: { ...settings.env },
    stdin: inputOf(settings.stdin ?? ''),
    stdout: writerTo('stdout'),
    stderr: writerTo('stderr'),
    nextTick: (callback: (...args: unknown[]) => void, ...args: unknown[]) => queueMicrotask(() => callback(...args)),
    exit(status?: number): never {
      exit(status ?? exitCode());
      throw new Exit();
    },
  };
  const log = (...values: unknown[]): void => print('stdout', `${util.format(...values)}\n`);
  const error = (...values: unknown[]): void => print('stderr', `${util.format(...values)}\n`);
  const dir = (value: unknown, options?: object): void => log('%s', util.inspect(value, options));
  Object.assign(globalThis, { process, console: { log, info: log, debug: log, dir, error, warn: error } });

  const modules: Record<string, object> = {
    process,
    util: { inspect: util.inspect, format: util.format },
    'timers/promises': { setTimeout: sleep },
  };
  return (name) => {
    const module = modules[name.replace(/^node:/, '')];
    return new Proxy(module ?? needsNode(`The module ${name}`), {
      // Sucrase's own helpers ask for `__esModule`.
      get: (own, member) =>
        member in own || member === '__esModule' ? Reflect.get(own, member) : needsNode(String(member)),
    });
  };
}
