import { useEffect, useRef, useState } from 'react';
import type { Phase } from '../../runtimes/browser-runner.ts';
import type { Subject } from '../subject.ts';
import type { Place } from './places.ts';
import { type Result, runSide } from './run-side.ts';
import type { Runners } from './use-runners.ts';

export interface SideRun {
  code: string;
  place?: Place;
  /** What has been printed so far. */
  stdout: string;
  stderr: string;
  /** Present while it runs. With neither this nor a result, it was stopped. */
  progress?: Phase | string;
  result?: Result;
}

export interface Run {
  sides: SideRun[];
  start: (plans: { code: string; place: Place }[]) => void;
  stop: () => void;
}

const REDRAW_MS = 40;

export function useRun({ sides: subjects, card }: Subject, { root, browser }: Runners): Run {
  const [sides, setSides] = useState<SideRun[]>([]);
  const current = useRef<AbortController>(undefined);
  useEffect(() => () => current.current?.abort(), []);

  function start(plans: { code: string; place: Place }[]): void {
    current.current?.abort();
    const { signal } = (current.current = new AbortController());
    const runs: SideRun[] = plans.map(({ code, place }) => ({
      code,
      place,
      stdout: '',
      stderr: '',
      progress: 'Starting',
    }));
    let timer: ReturnType<typeof setTimeout> | undefined;
    const draw = (): void => {
      clearTimeout(timer);
      timer = undefined;
      setSides(runs.map((run) => ({ ...run, progress: signal.aborted ? undefined : run.progress })));
    };
    // A program may print a hundred thousand times.
    const drawSoon = (): void => {
      if (!signal.aborted) timer ??= setTimeout(draw, REDRAW_MS);
    };
    signal.addEventListener('abort', draw);
    draw();

    subjects.forEach(async (side, index) => {
      const [run, plan] = [runs[index], plans[index]];
      if (!run || !plan) return;
      const result = await runSide(side, plan.code, plan.place, {
        root,
        browser,
        card,
        signal,
        onProgress(progress) {
          run.progress = progress;
          drawSoon();
        },
        onOutput(text, stream) {
          run[stream] += text;
          drawSoon();
        },
      });
      if (signal.aborted) return;
      Object.assign(run, { result, progress: undefined });
      draw();
    });
  }

  return { sides, start, stop: () => current.current?.abort() };
}
