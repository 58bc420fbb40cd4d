import { inspect } from 'node-inspect-extracted';
import { type Job, serveEngine } from '../serve-engine.ts';
import { compileProject, withoutTypes } from './modules.ts';
import { Exit, exitCode, imitateNode } from './node-globals.ts';
import { countTimers } from './timers.ts';

function describe(error: unknown): string {
  if (!(error instanceof Error)) return `Uncaught ${inspect(error)}`;
  const frames = (error.stack ?? '').split('\n').filter((line) => /\.ts:\d/.test(line));
  return [String(error), ...frames].join('\n');
}

function run(job: Job): Promise<number> {
  const main = compileProject(job.project);
  return new Promise((exit) => {
    const crash = (error: unknown): void => {
      if (!(error instanceof Exit)) job.print('stderr', `${describe(error)}\n`);
      exit(1);
    };
    self.addEventListener('unhandledrejection', ({ reason }) => crash(reason));
    self.addEventListener('error', (event) => {
      event.preventDefault();
      crash(event.error);
    });
    const whenIdle = countTimers(crash);
    main(imitateNode(job, exit))
      .then(whenIdle)
      .then(() => exit(exitCode()), crash);
  });
}

serveEngine({
  boot() {
    // A first use is slow, and now nobody is waiting.
    withoutTypes('const warm: number = 1;');
    inspect({ warm: [1] });
    return Promise.resolve(run);
  },
});
