import { join } from 'node:path';
import { createInterface } from 'node:readline';
import pLimit from 'p-limit';
import { type Ended, STOPPED } from '../../running/outcome.ts';
import { projectFolder } from '../folders.ts';
import { type Command, type Started, startProcess } from '../process.ts';

const COMPILE_TIME_LIMIT_MS = 600_000;

export interface ScalaCompiler {
  compile(args: string[], signal?: AbortSignal): Promise<Ended>;
  close(): void;
}

/** One warm compiler, started on first use and again after it has been stopped. `java` lacks only the main class. */
export function scalaCompiler(java: Command): ScalaCompiler {
  const source = join(projectFolder, 'src/toolchains/languages/ScalaCompiler.java');
  const oneAtATime = pLimit(1);
  let host: { started: Started; replies: AsyncIterator<string, undefined>; complaints: string[] } | undefined;

  function start(): NonNullable<typeof host> {
    const started = startProcess({ ...java, args: ['-Xss8m', '-Xmx1500m', ...java.args, source] });
    const complaints: string[] = [];
    started.child.stderr.on('data', (text) => complaints.push(String(text)));
    return { started, complaints, replies: createInterface(started.child.stdout)[Symbol.asyncIterator]() };
  }

  function close(): void {
    host?.started.kill();
    host = undefined;
  }

  async function compile(args: string[], signal?: AbortSignal): Promise<Ended> {
    if (signal?.aborted) return { status: null, stdout: '', stderr: '', stopped: STOPPED.message };
    const { started, replies, complaints } = (host ??= start());
    const timer = setTimeout(close, COMPILE_TIME_LIMIT_MS);
    signal?.addEventListener('abort', close);
    started.child.stdin.write(`${args.join('\t')}\n`);
    const { value: reply } = await replies.next();
    clearTimeout(timer);
    signal?.removeEventListener('abort', close);

    if (reply === undefined) {
      close();
      const stopped = signal?.aborted
        ? STOPPED.message
        : `The Scala compiler ended without an answer. ${complaints.join('')}`;
      return { status: null, stdout: '', stderr: '', stopped };
    }
    const [verdict, messages = ''] = reply.split(' ');
    return { status: verdict === 'ok' ? 0 : 1, stdout: '', stderr: Buffer.from(messages, 'base64').toString() };
  }

  return { compile: (args, signal) => oneAtATime(compile, args, signal), close };
}
