import type { Outcome } from '../../catalog/card.ts';
import {
  LOCAL_RUN_PATH,
  LOCAL_STATUS_HEADER,
  type LocalRunEvent,
  type LocalRunRequest,
} from '../../catalog/local-run.ts';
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

async function* eventsOf(response: Response): AsyncGenerator<LocalRunEvent> {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  for (let next = await reader?.read(); next?.value !== undefined; next = await reader?.read()) {
    const lines = (unfinished + next.value).split('\n');
    unfinished = lines.pop() ?? '';
    for (const line of lines) yield JSON.parse(line);
  }
}

/** Aborting closes the connection, at which the server ends the program. */
export async function runLocally(
  root: URL,
  request: LocalRunRequest,
  signal: AbortSignal,
  onEvent: (event: LocalRunEvent) => void,
): Promise<{ outcome: Outcome; toolchain: string }> {
  try {
    const response = await fetch(new URL(LOCAL_RUN_PATH, root), {
      method: 'POST',
      headers: tokenHeaders(),
      body: JSON.stringify(request),
      signal,
    });
    if (!response.ok) throw new RuntimeError((await response.text()).trim());
    for await (const event of eventsOf(response)) {
      if (event.kind === 'done') return event;
      if (event.kind === 'unavailable') throw new RuntimeError(event.message);
      onEvent(event);
    }
  } catch (error) {
    if (error instanceof RuntimeError) throw error;
  }
  throw new RuntimeError('The server on this computer has stopped answering.');
}
