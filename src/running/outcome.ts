import type { Failure, Outcome } from '../catalog/card.ts';
import type { Input } from './runner.ts';

export const STOPPED: Failure = { kind: 'limit', message: 'Stopped.' };

const KEPT_START = 20_000;
const KEPT_END = 80_000;

export interface Printed {
  stdout: string;
  stderr: string;
  /** Why the program was ended early, if it was. */
  stopped?: string;
}

export interface Ended extends Printed {
  /** The exit status, or null if the program did not exit by itself. */
  status: number | null;
  /** The signal that killed it, such as `SIGKILL`. */
  killedBy?: string;
}

/** Keeps both ends of a long log, since the exception that ended the program is at its end. */
function shortened(log: string): string {
  const extra = log.length - KEPT_START - KEPT_END;
  return extra > 0 ? `${log.slice(0, KEPT_START)}\n… ${extra} characters left out …\n${log.slice(-KEPT_END)}` : log;
}

function whyItFailed({ stderr, status, killedBy }: Ended): string {
  const said = stderr.trim();
  // A program that aborts itself has said why. Any other signal comes without a word.
  if (killedBy && !(said && killedBy === 'SIGABRT')) return `${said}\nKilled by the signal ${killedBy}.`.trim();
  return said || (status === null ? 'Ended without an exit status.' : `Ended with exit status ${status}.`);
}

/** Judges how a program ended. `explain` lets a language tidy the message or reclassify the failure. */
export function outcomeOf(ended: Ended, { exit }: Input, explain = (failure: Failure): Failure => failure): Outcome {
  const { stdout, stderr, status, stopped } = ended;
  if (stopped) return { output: stdout, failure: { kind: 'limit', message: stopped } };
  if (status === (exit ?? 0)) return { output: exit === undefined ? stdout : stdout + shortened(stderr) };
  if (status === 0) {
    const message = `Ended with exit status 0, where ${exit} was expected.`;
    return { output: stdout + shortened(stderr), failure: { kind: 'runtime', message, succeeded: true } };
  }
  const { kind, message } = explain({ kind: 'runtime', message: whyItFailed(ended) });
  return { output: stdout, failure: { kind, message: shortened(message) } };
}
