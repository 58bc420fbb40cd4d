import { DEFAULT_LIMITS, streamLimits } from './limits.ts';
import { type Printed, STOPPED } from './outcome.ts';
import type { RunOptions, Stream } from './runner.ts';

/** A timer fires at once if it is asked to wait longer. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

const encoder = new TextEncoder();

export interface Watch {
  print(text: string, stream: Stream): void;
  /** Ends the program for passing a limit that is watched elsewhere. */
  stop(reason: string): void;
  /** Stops the clock. */
  finish(): Printed;
}

/** Collects what a running program prints. Calls `kill` when it passes a limit or the caller's signal aborts. */
export function watchRun(options: RunOptions, kill: () => void): Watch {
  const { timeMs = DEFAULT_LIMITS.timeMs, outputBytes, signal, onOutput } = options;
  const printed: Printed = { stdout: '', stderr: '' };
  const limits = streamLimits(outputBytes);
  const room = { ...limits };

  function stop(reason: string): void {
    if (printed.stopped) return;
    printed.stopped = reason;
    kill();
  }

  const abort = (): void => stop(STOPPED.message);
  const timeUp = (): void => stop(`Stopped at the time limit of ${timeMs / 1000} s.`);
  const timer = setTimeout(timeUp, Math.min(timeMs, LONGEST_TIMER_MS));
  signal?.addEventListener('abort', abort);
  if (signal?.aborted) abort();

  return {
    stop,
    print(text, stream) {
      if (printed.stopped) return;
      const kept = text.slice(0, room[stream]);
      room[stream] -= encoder.encode(text).length;
      printed[stream] += kept;
      if (kept) onOutput?.(kept, stream);
      if (room[stream] < 0) stop(`Stopped after printing more than ${limits[stream] / 1000} kB.`);
    },
    finish() {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
      return printed;
    },
  };
}
