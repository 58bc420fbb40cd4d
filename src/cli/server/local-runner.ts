import type { IncomingMessage, ServerResponse } from 'node:http';
import type { LanguageId } from '../../catalog/languages.ts';
import type { LocalEvent, LocalRequest, LocalResults } from '../../running/local-protocol.ts';
import { STOPPED } from '../../running/outcome.ts';
import type { Runner } from '../../running/runner.ts';
import { openToolchain } from '../../toolchains/open-toolchain.ts';
import { ToolchainError } from '../../toolchains/toolchain.ts';
import { keptPrograms } from './kept-programs.ts';
import { readRequest } from './local-request.ts';
import { refuse } from './respond.ts';

const MOST_CALLS_AT_ONCE = 4;

export interface LocalRunner {
  /** The caller has checked who is asking. */
  handle(request: IncomingMessage, response: ServerResponse): Promise<void>;
  close(): Promise<void>;
}

interface Call {
  asked: LocalRequest;
  send: (event: LocalEvent) => void;
  /** Aborts when the browser hangs up. */
  signal: AbortSignal;
}

/** Runs the playground's programs on the verifier's toolchains, each opened on first use and then kept warm. */
export function createLocalRunner(log: (message: string) => void): LocalRunner {
  const runners = new Map<LanguageId, Promise<Runner>>();
  const programs = keptPrograms();
  const calls = new Set<Call>();

  function runnerFor(language: LanguageId): Promise<Runner> {
    const tell = (text: string): void => {
      log(text);
      for (const { asked, send } of calls) {
        if ('language' in asked && asked.language === language) send({ kind: 'status', text });
      }
    };
    const runner =
      runners.get(language) ?? openToolchain(language, { log: tell, keepWarm: true, endIdleThreads: true });
    runners.set(language, runner);
    // The person may install what was missing and try again.
    runner.catch(() => runners.delete(language));
    return runner;
  }

  async function resultOf({ asked, send, signal }: Call): Promise<LocalResults[keyof LocalResults]> {
    switch (asked.action) {
      case 'open':
        return { version: (await runnerFor(asked.language)).version };
      case 'prepare': {
        const prepared = await (await runnerFor(asked.language)).prepare(asked.project, { signal });
        if ('failure' in prepared) return prepared;
        if (!signal.aborted) return { id: programs.add(prepared) };
        await prepared.dispose();
        return { failure: STOPPED };
      }
      case 'run': {
        const program = programs.get(asked.id);
        if (!program) throw new ToolchainError('The server no longer has this program. Run it again.');
        return program.run(asked.input, {
          ...asked.limits,
          signal,
          onOutput: (text, stream) => send({ kind: 'output', stream, text }),
        });
      }
      case 'dispose':
        await programs.dispose(asked.id);
        return {};
    }
  }

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const stop = new AbortController();
    response.on('close', () => stop.abort());
    const asked = await readRequest(request, response);
    if (!asked || stop.signal.aborted) return;
    if (asked.action !== 'dispose' && calls.size >= MOST_CALLS_AT_ONCE) {
      return refuse(response, 429, `${MOST_CALLS_AT_ONCE} programs are running already. Stop one, or wait.`);
    }

    const call: Call = { asked, signal: stop.signal, send: (event) => response.write(`${JSON.stringify(event)}\n`) };
    calls.add(call);
    stop.signal.addEventListener('abort', () => calls.delete(call));
    response.writeHead(200, { 'Content-Type': 'application/x-ndjson', 'Cache-Control': 'no-store' });
    try {
      call.send({ kind: 'done', result: await resultOf(call) });
    } catch (error) {
      call.send({ kind: 'unavailable', message: error instanceof ToolchainError ? error.message : String(error) });
    } finally {
      calls.delete(call);
      response.end();
    }
  }

  return {
    handle,
    async close() {
      await Promise.allSettled([...runners.values()].map(async (runner) => (await runner).close()));
    },
  };
}
