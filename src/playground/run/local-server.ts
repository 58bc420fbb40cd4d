import { type LanguageId, languages } from '../../catalog/languages.ts';
import {
  LOCAL_RUN_PATH,
  LOCAL_STATUS_HEADER,
  type LocalEvent,
  type LocalRequest,
  type LocalResults,
} from '../../running/local-protocol.ts';
import { STOPPED } from '../../running/outcome.ts';
import type { Prepared, Runner, RunOptions } from '../../running/runner.ts';
import { unlessAborted } from '../../running/unless-aborted.ts';
import { wholeInput } from '../../running/whole-input.ts';
import { RuntimeError } from '../../runtimes/runtime-error.ts';
import { isOnThisComputer, tokenHeaders } from '../../ui/local-token.ts';

export type LocalStatus = 'ready' | 'locked' | 'absent';

/** Asks only the server that this page came from, and only if that is on this computer. */
export async function localStatus(root: URL): Promise<LocalStatus> {
  if (!isOnThisComputer(root)) return 'absent';
  const response = await fetch(root, { method: 'HEAD', cache: 'no-store', headers: tokenHeaders() }).catch(
    () => undefined,
  );
  const status = response?.headers.get(LOCAL_STATUS_HEADER);
  return status === 'ready' || status === 'locked' ? status : 'absent';
}

async function* eventsOf<Result>(response: Response): AsyncGenerator<LocalEvent<Result>> {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  for (let next = await reader?.read(); next?.value !== undefined; next = await reader?.read()) {
    const lines = next.value.split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? '';
    for (const line of lines) yield JSON.parse(line);
  }
}

interface Listeners extends Pick<RunOptions, 'signal' | 'onOutput'> {
  onStatus?: (text: string) => void;
}

/** Gives nothing once aborted. Aborting closes the connection, at which the server ends the work. */
async function ask<Request extends LocalRequest>(
  root: URL,
  request: Request,
  { signal, onOutput, onStatus }: Listeners,
): Promise<LocalResults[Request['action']] | undefined> {
  try {
    // JSON has no Infinity, which is how a caller asks for no limit.
    const body = JSON.stringify(request, (_, value: unknown) => (value === Infinity ? Number.MAX_SAFE_INTEGER : value));
    const response = await fetch(new URL(LOCAL_RUN_PATH, root), {
      method: 'POST',
      headers: tokenHeaders(),
      body,
      signal,
    });
    if (!response.ok) throw new RuntimeError((await response.text()).trim());
    for await (const event of eventsOf<LocalResults[Request['action']]>(response)) {
      if (event.kind === 'done') return event.result;
      if (event.kind === 'unavailable') throw new RuntimeError(event.message);
      if (event.kind === 'output') onOutput?.(event.text, event.stream);
      else onStatus?.(event.text);
    }
  } catch (error) {
    if (signal?.aborted) return undefined;
    if (error instanceof RuntimeError) throw error;
  }
  throw new RuntimeError('The server on this computer has stopped answering.');
}

function programOnServer(root: URL, id: string, onStatus: Listeners['onStatus']): Prepared {
  return {
    async run(asked = {}, { signal, onOutput, timeMs, outputBytes } = {}) {
      let output = '';
      const keep: Listeners['onOutput'] = (text, stream) => {
        if (stream === 'stdout') output += text;
        onOutput?.(text, stream);
      };
      onStatus?.('Running');
      const input = await unlessAborted(wholeInput(asked), signal);
      const limits = { timeMs, outputBytes };
      const outcome = input && (await ask(root, { action: 'run', id, input, limits }, { signal, onOutput: keep }));
      return outcome ?? { output, failure: STOPPED };
    },
    async dispose() {
      // A server that has stopped has nothing left to release.
      await ask(root, { action: 'dispose', id }, {}).catch(() => {});
    },
  };
}

/** A toolchain on this computer. This, and the runner, throw a `RuntimeError` when the fault is not the program's. */
export async function openLocalRunner(
  root: URL,
  language: LanguageId,
  { signal, onStatus }: Omit<Listeners, 'onOutput'> = {},
): Promise<Runner> {
  onStatus?.(`Starting ${languages[language].name}`);
  const opened = await ask(root, { action: 'open', language }, { signal, onStatus });
  if (!opened) throw new RuntimeError(STOPPED.message);
  return {
    version: opened.version,
    interactive: false,
    async prepare(project, options) {
      onStatus?.('Compiling');
      const built = (await ask(root, { action: 'prepare', language, project }, { ...options, onStatus })) ?? {
        failure: STOPPED,
      };
      return 'failure' in built ? built : programOnServer(root, built.id, onStatus);
    },
    close: () => Promise.resolve(),
  };
}
