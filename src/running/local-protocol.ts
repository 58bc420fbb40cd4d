// What the playground and `phrasebook serve --run-local` say to each other: one request for each call of a `Runner`.
import type { Failure, Outcome, RunSettings } from '../catalog/card.ts';
import type { LanguageId } from '../catalog/languages.ts';
import type { Limits, Project, Stream } from './runner.ts';

export const LOCAL_RUN_PATH = 'local/run';

/** A server that runs code puts this on every response: `ready`, or `locked` for a browser without the token. */
export const LOCAL_STATUS_HEADER = 'Phrasebook-Run-Local';

export type LocalRequest =
  | { action: 'open'; language: LanguageId }
  | { action: 'prepare'; language: LanguageId; project: Project }
  | { action: 'run'; id: string; input: RunSettings; limits: Partial<Limits> }
  | { action: 'dispose'; id: string };

export interface LocalResults {
  open: { version: string };
  prepare: { id: string } | { failure: Failure };
  run: Outcome;
  dispose: object;
}

/** The response has one of these on each line. The last is `done` or `unavailable`. */
export type LocalEvent<Result = LocalResults[keyof LocalResults]> =
  | { kind: 'status'; text: string }
  | { kind: 'output'; stream: Stream; text: string }
  | { kind: 'done'; result: Result }
  | { kind: 'unavailable'; message: string };
