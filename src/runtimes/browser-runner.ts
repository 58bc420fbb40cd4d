import type { Failure, Outcome } from '../catalog/card.ts';
import { outcomeOf, STOPPED } from '../running/outcome.ts';
import { pathProblem } from '../running/project.ts';
import type { Input, Project, Runner, RunOptions } from '../running/runner.ts';
import { unlessAborted } from '../running/unless-aborted.ts';
import { watchRun } from '../running/watch-run.ts';
import { wholeInput } from '../running/whole-input.ts';
import { downloadFiles, fetchManifest } from './download.ts';
import { filesFor, type Manifest, type RuntimeEntry, type RuntimeId } from './manifest.ts';
import type { Answer, Files, Request } from './protocol.ts';
import { RuntimeError } from './runtime-error.ts';
import { type SandboxSupply, supplyOf } from './sandbox-supply.ts';
import type { Sandbox } from './sandbox.ts';

export type Phase =
  { kind: 'downloading'; loaded: number; total: number } | { kind: 'starting' | 'compiling' | 'running' };

type OnPhase = (phase: Phase) => void;

export interface BrowserRunner {
  /** This, and the runner that it gives, throw a `RuntimeError` when the fault is not the program's. */
  open(id: RuntimeId, onPhase?: OnPhase): Promise<Runner>;
  /** Resolves when the next program in this language can start at once. Downloads the runtime if need be. */
  warm(id: RuntimeId): Promise<void>;
  close(): void;
}

function failureOf(answer: Answer): Failure {
  const message = 'message' in answer ? answer.message : 'The runtime ended without a result.';
  return { kind: answer.kind === 'rejected' ? 'compile' : 'runtime', message };
}

function whyNotInBrowser(id: RuntimeId, project: Project): string | undefined {
  const [library] = project.libraries;
  if (library) return `The library ${library.name} is not available in the browser.`;
  if (id === 'ruby' && Object.keys(project.files).length > 1) return 'Ruby runs only one file in the browser.';
  return pathProblem(project);
}

async function runIn(sandbox: Sandbox, request: Request & { kind: 'run' }, options: RunOptions): Promise<Outcome> {
  const watch = watchRun(options, () => sandbox.close());
  const answer = await sandbox.ask(request, (text, stream) => watch.print(text, stream));
  const printed = watch.finish();
  if (answer.kind !== 'exited' && !printed.stopped) return { output: printed.stdout, failure: failureOf(answer) };
  return outcomeOf({ ...printed, status: 'status' in answer ? answer.status : null }, request.settings);
}

function prepareWith(
  id: RuntimeId,
  supply: SandboxSupply,
  load: (source: string) => Promise<Files>,
  onPhase: OnPhase,
): Runner['prepare'] {
  return async (project, { signal } = {}) => {
    const problem = whyNotInBrowser(id, project);
    if (problem) return { failure: { kind: 'compile', message: problem } };
    const loaded = await unlessAborted(load(Object.values(project.files).join('\n')), signal);
    if (!loaded) return { failure: STOPPED };
    const runtime = loaded;

    let compiled: Files = {};
    if (supply.compile) {
      onPhase({ kind: 'compiling' });
      const answer = await unlessAborted(supply.compile(runtime, project, signal), signal);
      if (answer?.kind !== 'made') return { failure: answer ? failureOf(answer) : STOPPED };
      compiled = answer.files;
    }

    let runs = 0;
    async function run(input: Input = {}, options: RunOptions = {}): Promise<Outcome> {
      runs++;
      const taken = supply.take(runtime);
      if (!taken.isReady) onPhase({ kind: 'starting' });
      try {
        const ready = await unlessAborted(Promise.all([taken.sandbox, wholeInput(input)]), options.signal);
        if (!ready) return { output: '', failure: STOPPED };
        const [sandbox, settings] = ready;
        const { outputBytes } = options;
        onPhase({ kind: 'running' });
        return await runIn(sandbox, { kind: 'run', files: compiled, project, settings, outputBytes }, options);
      } finally {
        taken.sandbox.then(
          (used) => {
            used.close();
            void supply.refill(runtime);
          },
          () => {},
        );
      }
    }
    // The next program will probably be run as many times as this one was.
    return { run, dispose: () => Promise.resolve(void supply.refill(runtime, runs)) };
  };
}

/** Runs programs with the runtimes of the site at `root`. The runners of one language share its warm sandboxes. */
export function openBrowserRunner(root: URL): BrowserRunner {
  const supplies = new Map<RuntimeId, SandboxSupply>();
  let manifest: Manifest | undefined;

  function supplyFor(id: RuntimeId): SandboxSupply {
    const supply = supplies.get(id) ?? supplyOf(id);
    supplies.set(id, supply);
    return supply;
  }

  async function entryOf(id: RuntimeId): Promise<RuntimeEntry> {
    // A runtime that was missing may have been built since.
    if (!manifest || manifest.runtimes[id].missing) manifest = await fetchManifest(root);
    const entry = manifest.runtimes[id];
    if (entry.missing) throw new RuntimeError(entry.missing);
    return entry;
  }

  return {
    async open(id, onPhase = () => {}) {
      const entry = await entryOf(id);
      const load = (source: string): Promise<Files> =>
        downloadFiles(root, filesFor(entry, source), (loaded, total) =>
          onPhase({ kind: 'downloading', loaded, total }),
        );
      return {
        version: entry.engine,
        interactive: false,
        prepare: prepareWith(id, supplyFor(id), load, onPhase),
        close: () => Promise.resolve(),
      };
    },
    warm: async (id) => supplyFor(id).refill(await downloadFiles(root, filesFor(await entryOf(id), ''), () => {})),
    close() {
      supplies.forEach((supply) => supply.close());
      supplies.clear();
    },
  };
}
