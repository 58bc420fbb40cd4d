import type { Failure } from '../catalog/card.ts';
import type { RuntimeId } from './manifest.ts';
import { isWebKit } from './webkit.ts';

/** Errors that come from being in a browser, and that the real toolchain would not give. */
const LIMITS: Record<RuntimeId, [RegExp, string][]> = {
  python: [
    [/can't start new thread/, 'Python has no threads in the browser.'],
    [
      /emscripten does not support processes|lacks multiprocessing|No module named '_(multiprocessing|posix\w+)'/,
      'Python cannot start processes in the browser.',
    ],
    [/No module named 'tzdata'|ZoneInfoNotFoundError/, 'Python has no time zone database in the browser.'],
    [/Errno (23|26|52|138)\]|File "[^"\n]{0,300}socket\w{0,20}\.py"/, 'Python has no network in the browser.'],
  ],
  clojure: [
    [/^Not in the browser/, 'This needs the JVM.'],
    [/\(StackOverflowError\)/, 'The stack is far smaller in the browser than on the JVM.'],
  ],
  go: [
    [/not among those that run in the browser|invalid go:embed/, 'The browser has only part of Go’s standard library.'],
    [/Maximum call stack size|too much recursion/, 'Go’s stack is far smaller in the browser.'],
    [/not implemented on js|exec: .{0,300} executable file not found/, 'Go has no processes or links in the browser.'],
  ],
  ruby: [
    [/\(NotImplementedError\)/, 'Ruby has no threads or processes in the browser.'],
    [/Maximum call stack size|too much recursion/, 'Ruby’s stack is far smaller in the browser.'],
    [/\(Errno::ENOTSUP\)/, 'The browser’s file system cannot do this.'],
    [/cannot load such file.{0,300}\(LoadError\)/, 'The browser has only part of Ruby’s standard library.'],
  ],
  typescript: [[/needs Node, and is not available|Cannot use 'import\.meta'/, 'This needs Node.']],
};

export function browserLimitBehind(id: RuntimeId, failure: Failure | undefined): string | undefined {
  return LIMITS[id].find(([sign]) => sign.test(failure?.message ?? ''))?.[1];
}

/** For a program that was stopped in this browser and may not have ended. */
export function warningAfterStop(id: RuntimeId): string | undefined {
  if (!isWebKit() || (id !== 'go' && id !== 'ruby')) return undefined;
  return 'This browser cannot end a loop that prints nothing, so it may still be keeping a core busy. Reloading does not help. Close this tab, and if the computer stays busy, quit the browser. Your drafts are kept.';
}

/** What to know about each runtime before trusting its answer. */
export const CAVEATS: Record<RuntimeId, string> = {
  python: 'CPython on WebAssembly: no threads, processes or network.',
  clojure: 'Not the JVM: an interpreter that imitates its numbers and common classes, on one thread.',
  go: 'The real compiler on WebAssembly. One thread, so races do not show.',
  ruby: 'CRuby on WebAssembly: no threads, processes or network.',
  typescript: 'Types are removed, not checked, and this browser runs the rest.',
};
