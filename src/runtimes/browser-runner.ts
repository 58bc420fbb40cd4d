import type { Outcome, RunSettings } from '../catalog/card.ts';
import { downloadFiles, fetchManifest } from './download.ts';
import { OUTPUT_LIMIT, TIME_LIMIT_MS } from './limits.ts';
import { filesFor, type Manifest, type RuntimeId } from './manifest.ts';
import type { Answer, Files, Request, Stream } from './protocol.ts';
import { RuntimeError } from './runtime-error.ts';
import type { Sandbox } from './sandbox.ts';
import { type SandboxSupply, supplyOf } from './sandbox-supply.ts';

export type Phase =
  { kind: 'downloading'; loaded: number; total: number } | { kind: 'starting' | 'compiling' | 'running' };

export interface BrowserRunOptions {
  signal?: AbortSignal;
  onPhase?: (phase: Phase) => void;
  onOutput?: (text: string, stream: Stream) => void;
}

export interface BrowserRunner {
  /** Throws a `RuntimeError` when the fault is not the program's. */
  run(id: RuntimeId, source: string, settings?: RunSettings, options?: BrowserRunOptions): Promise<Outcome>;
  /** Resolves when the next program in this language can start at once. Downloads the runtime if need be. */
  warm(id: RuntimeId): Promise<void>;
  close(): void;
}

const STOPPED: Outcome = { output: '', failure: { kind: 'limit', message: 'Stopped.' } };

function failureOf(answer: Answer, output: string): Outcome {
  const message = 'message' in answer ? answer.message : 'The runtime ended without a result.';
  return { output, failure: { kind: answer.kind === 'rejected' ? 'compile' : 'runtime', message } };
}

async function runWithinLimits(
  sandbox: Sandbox,
  request: Request & { kind: 'run' },
  signal: AbortSignal,
  onOutput: BrowserRunOptions['onOutput'],
): Promise<Outcome> {
  const printed = { stdout: '', stderr: '' };
  let stopped: string | undefined;
  const stop = (reason: string): void => {
    stopped ??= reason;
    sandbox.close();
  };
  const abort = (): void => stop('Stopped.');
  signal.addEventListener('abort', abort);
  const timer = setTimeout(() => stop(`Stopped at the time limit of ${TIME_LIMIT_MS / 1000} s.`), TIME_LIMIT_MS);
  const answer = await sandbox.ask(request, (text, stream) => {
    const kept = text.slice(0, OUTPUT_LIMIT - printed.stdout.length - printed.stderr.length);
    printed[stream] += kept;
    if (kept) onOutput?.(kept, stream);
    if (kept.length < text.length) stop(`Stopped after printing more than ${OUTPUT_LIMIT / 1000} kB.`);
  });
  clearTimeout(timer);
  signal.removeEventListener('abort', abort);

  const { stdout, stderr } = printed;
  const { exit } = request.settings;
  if (stopped) return { output: stdout, failure: { kind: 'limit', message: stopped } };
  if (answer.kind !== 'exited') return failureOf(answer, stdout);
  if (answer.status === (exit ?? 0)) return { output: exit === undefined ? stdout : stdout + stderr };
  const message = stderr.trim() || `Ended with exit status ${answer.status}.`;
  return { output: stdout, failure: { kind: 'runtime', message } };
}

/** Runs programs with the runtimes of the site at `root`. */
export function openBrowserRunner(root: URL): BrowserRunner {
  const supplies = new Map<RuntimeId, SandboxSupply>();
  let manifest: Manifest | undefined;

  function supplyFor(id: RuntimeId): SandboxSupply {
    const supply = supplies.get(id) ?? supplyOf(id);
    supplies.set(id, supply);
    return supply;
  }

  async function load(id: RuntimeId, source: string, onPhase?: BrowserRunOptions['onPhase']): Promise<Files> {
    // A runtime that was missing may have been built since.
    if (!manifest || manifest.runtimes[id].missing) manifest = await fetchManifest(root);
    const entry = manifest.runtimes[id];
    if (entry.missing) throw new RuntimeError(entry.missing);
    return downloadFiles(root, filesFor(entry, source), (loaded, total) =>
      onPhase?.({ kind: 'downloading', loaded, total }),
    );
  }

  async function run(
    id: RuntimeId,
    source: string,
    settings: RunSettings,
    options: BrowserRunOptions,
  ): Promise<Outcome> {
    const { signal = new AbortController().signal, onOutput } = options;
    const onPhase = (phase: Phase): void => (signal.aborted ? undefined : options.onPhase?.(phase));
    const aborted = new Promise<undefined>((resolve) => signal.addEventListener('abort', () => resolve(undefined)));

    const files = signal.aborted ? undefined : await Promise.race([load(id, source, onPhase), aborted]);
    if (!files) return STOPPED;
    const supply = supplyFor(id);
    let compiled: Files = {};
    if (supply.compile) {
      onPhase({ kind: 'compiling' });
      const answer = await Promise.race([supply.compile(files, source, signal), aborted]);
      if (!answer || signal.aborted) return STOPPED;
      if (answer.kind !== 'made') return failureOf(answer, '');
      compiled = answer.files;
    }

    const taken = supply.take(files);
    if (!taken.isReady) onPhase({ kind: 'starting' });
    try {
      const sandbox = await Promise.race([taken.sandbox, aborted]);
      if (!sandbox || signal.aborted) return STOPPED;
      onPhase({ kind: 'running' });
      return await runWithinLimits(sandbox, { kind: 'run', files: compiled, source, settings }, signal, onOutput);
    } finally {
      taken.sandbox.then(
        (used) => {
          used.close();
          void supply.refill(files);
        },
        () => {},
      );
    }
  }

  return {
    run: (id, source, settings = {}, options = {}) => run(id, source, settings, options),
    warm: async (id) => supplyFor(id).refill(await load(id, '')),
    close() {
      supplies.forEach((supply) => supply.close());
      supplies.clear();
    },
  };
}
