import type { IncomingMessage, ServerResponse } from 'node:http';
import { z } from 'zod';
import { type LanguageId, languageIds, languages } from '../../catalog/languages.ts';
import { LOCAL_REQUEST_LIMIT_BYTES, type LocalRunEvent, type LocalRunRequest } from '../../catalog/local-run.ts';
import { singleFile } from '../../running/project.ts';
import { runOnce } from '../../running/run-once.ts';
import type { Runner } from '../../running/runner.ts';
import { openToolchain } from '../../toolchains/open-toolchain.ts';
import { ToolchainError } from '../../toolchains/toolchain.ts';
import { refuse } from './respond.ts';

const MOST_RUNS_AT_ONCE = 4;

const word = z.string().regex(/^[^\0]*$/);
const requestSchema = z.object({
  language: z.enum(languageIds),
  source: z.string(),
  run: z
    .object({ args: z.array(word), stdin: z.string(), env: z.record(word, word), exit: z.int() })
    .partial()
    .optional(),
});

export interface LocalRunner {
  /** The caller has checked who is asking. */
  handle(request: IncomingMessage, response: ServerResponse): Promise<void>;
  close(): Promise<void>;
}

async function readRequest(request: IncomingMessage, response: ServerResponse): Promise<LocalRunRequest | void> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    size += chunk.length;
    if (size > LOCAL_REQUEST_LIMIT_BYTES) break;
    chunks.push(chunk);
  }
  if (size > LOCAL_REQUEST_LIMIT_BYTES) {
    request.resume();
    return refuse(response, 413, `The program is over the limit of ${LOCAL_REQUEST_LIMIT_BYTES / 1000} kB.`);
  }
  try {
    return requestSchema.parse(JSON.parse(Buffer.concat(chunks).toString()));
  } catch (error) {
    return refuse(response, 400, error instanceof z.ZodError ? z.prettifyError(error) : 'The request is not JSON.');
  }
}

/** Runs the playground's programs on the verifier's toolchains, each opened on first use and then kept warm. */
export function createLocalRunner(log: (message: string) => void): LocalRunner {
  const runners = new Map<LanguageId, Promise<Runner>>();
  const runs = new Set<{ language: LanguageId; send: (event: LocalRunEvent) => void }>();

  function runnerFor(language: LanguageId): Promise<Runner> {
    const tell = (text: string): void => {
      log(text);
      for (const run of runs) if (run.language === language) run.send({ kind: 'status', text });
    };
    const runner =
      runners.get(language) ?? openToolchain(language, { log: tell, keepWarm: true, endIdleThreads: true });
    runners.set(language, runner);
    // The person may install what was missing and try again.
    runner.catch(() => runners.delete(language));
    return runner;
  }

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const stop = new AbortController();
    response.on('close', () => stop.abort());
    const asked = await readRequest(request, response);
    if (!asked || stop.signal.aborted) return;
    if (runs.size >= MOST_RUNS_AT_ONCE) {
      return refuse(response, 429, `${MOST_RUNS_AT_ONCE} programs are running already. Stop one, or wait.`);
    }

    const { language, source, run } = asked;
    const send = (event: LocalRunEvent): void => void response.write(`${JSON.stringify(event)}\n`);
    const current = { language, send };
    runs.add(current);
    stop.signal.addEventListener('abort', () => runs.delete(current));
    response.writeHead(200, { 'Content-Type': 'application/x-ndjson', 'Cache-Control': 'no-store' });
    try {
      send({ kind: 'status', text: `Starting ${languages[language].name}` });
      const runner = await runnerFor(language);
      if (stop.signal.aborted) return;
      send({ kind: 'status', text: 'Running' });
      const outcome = await runOnce(runner, singleFile(language, source), run, {
        signal: stop.signal,
        onOutput: (text, stream) => send({ kind: 'output', stream, text }),
      });
      send({ kind: 'done', outcome, toolchain: runner.version });
    } catch (error) {
      send({ kind: 'unavailable', message: error instanceof ToolchainError ? error.message : String(error) });
    } finally {
      runs.delete(current);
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
