import type { Failure, Library, Outcome, RunSettings } from '../catalog/card.ts';
import type { Limits, Prepared, Project, Runner } from '../running/runner.ts';

/** A card's program, which is always one file. */
export interface Job {
  source: string;
  libraries: Library[];
  run?: RunSettings;
  /** Keeps a program that is known not to compile from spoiling a batch. */
  expectCompileError?: boolean;
}

export type Report = (job: Job, outcome: Outcome) => void;

/** An installed toolchain, ready to run programs. */
export interface Toolchain extends Runner {
  /** Runs each job once and reports it, in batches where the language is quicker that way. */
  runAll(jobs: Job[], report: Report, limits?: Partial<Limits>): Promise<void>;
}

export type Built = Pick<Prepared, 'run'> | { failure: Failure };

/** What became of a job in a batch. `alone` asks for a build of its own, and `again` for a place in another batch. */
export type BatchResult = Outcome | 'alone' | 'again';

export type StartInBatch = (index: number, job: Job) => Promise<BatchResult>;

/** For a language in which many programs together are quicker than each alone. */
export interface Batching {
  size: number;
  /** Whether a program could affect its neighbours or notice them. */
  needsOwnBuild?(job: Job): boolean;
  /** The programs are in `folder/p0/` onward, and all need the same libraries. */
  build(folder: string, jobs: Job[], limits: Limits): Promise<StartInBatch>;
}

/** What each file in `languages/` provides. */
export interface Compiler {
  version: string;
  /** The project's files are in `folder`, which lasts as long as the program may be run. */
  build(folder: string, project: Project, signal?: AbortSignal): Promise<Built>;
  batching?: Batching;
  close?(): void;
}

/** A person's own project, which the prepared files are a part of. Nothing is written there. */
export interface OwnProject {
  /** The folder that the files' paths are relative to. */
  root: string;
  /** The interpreter of its virtual environment. */
  python?: string;
  /** More folders for Clojure's class path. */
  classPath?: string[];
  rustEdition?: string;
}

export interface OpenOptions {
  own?: OwnProject;
  /** Told about slow steps, such as an installation. */
  log: (message: string) => void;
  /** With `false`, whatever is missing is a `ToolchainError`, and nothing is downloaded. */
  install?: boolean;
  /** More single runs are likely, so keep a process ready for the next. */
  keepWarm?: boolean;
  /**
   * Lets a Clojure program end when its work is done, even if it never calls `shutdown-agents`. The verifier leaves
   * this off, so that no card teaches a program that hangs.
   */
  endIdleThreads?: boolean;
}

/** A toolchain or library is missing and could not be installed. The message says what to install. */
export class ToolchainError extends Error {}
