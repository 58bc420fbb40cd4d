import { useEffect, useRef, useState } from 'react';
import type { Phase } from '../../runtimes/browser-runner.ts';
import type { Runners } from '../run/use-runners.ts';
import type { CheckOutcome, Pane } from './check-panes.ts';

export interface CheckRun {
  panes: [Pane, Pane];
  /** Present while it runs. With neither this nor an outcome, it was stopped. */
  progress?: Phase | string;
  outcome?: CheckOutcome;
}

export interface Check {
  current?: CheckRun;
  start: (panes: [Pane, Pane]) => void;
  stop: () => void;
  clear: () => void;
}

export function useCheck({ root, browser }: Runners): Check {
  const [current, setCurrent] = useState<CheckRun>();
  const stopper = useRef<AbortController>(undefined);
  const abort = (): void => stopper.current?.abort();
  useEffect(() => () => stopper.current?.abort(), []);

  async function start(panes: [Pane, Pane]): Promise<void> {
    abort();
    const { signal } = (stopper.current = new AbortController());
    const show = (state: Omit<CheckRun, 'panes'>): void => {
      if (!signal.aborted) setCurrent({ panes, ...state });
    };
    show({ progress: 'Starting' });
    try {
      // The engine is large, and most visitors only press Run.
      const { checkPanes } = await import('./check-panes.ts');
      show({
        outcome: await checkPanes(panes, { root, browser, signal, onProgress: (progress) => show({ progress }) }),
      });
    } catch (error) {
      show({ outcome: { problem: error instanceof Error ? error.message : String(error) } });
    }
  }

  return {
    current,
    start: (panes) => void start(panes),
    stop() {
      abort();
      setCurrent((run) => run && { ...run, progress: undefined });
    },
    clear() {
      abort();
      setCurrent(undefined);
    },
  };
}
