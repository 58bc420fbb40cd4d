import type { RunSettings } from '../catalog/card.ts';
import type { Project, Stream } from '../running/runner.ts';

/** Blobs, because posting one to a worker copies no bytes. */
export type Files = Record<string, Blob>;

export type Request =
  | { kind: 'prepare'; files: Files }
  | { kind: 'compile'; files: Files; project: Project }
  | { kind: 'boot'; files: Files }
  | { kind: 'run'; files: Files; project: Project; settings: RunSettings; outputBytes?: number };

/** What ends a request. */
export type Answer =
  | { kind: 'made'; files: Files }
  | { kind: 'exited'; status: number }
  | { kind: 'rejected'; message: string }
  | { kind: 'crashed'; message: string };

export type Reply = Answer | { kind: 'output'; stream: Stream; text: string };

/** A program shares its worker with the engine and could forge anything, so each reply is checked. */
export function readReply(data: unknown): Reply {
  const { kind, files, status, message, stream, text }: Record<string, unknown> = Object(data);
  if (kind === 'output' && typeof text === 'string' && text !== '') {
    return { kind, text, stream: stream === 'stdout' ? 'stdout' : 'stderr' };
  }
  if (kind === 'exited' && typeof status === 'number') return { kind, status };
  if ((kind === 'rejected' || kind === 'crashed') && typeof message === 'string') {
    return { kind, message: message.slice(0, 20_000) };
  }
  if (kind === 'made') {
    const blobs = Object.entries(Object(files)).filter((entry): entry is [string, Blob] => entry[1] instanceof Blob);
    return { kind, files: Object.fromEntries(blobs) };
  }
  return { kind: 'crashed', message: 'The runtime sent a message that makes no sense.' };
}
