import type { Outcome } from '../catalog/card.ts';
import type { Input, Project, Runner, RunOptions } from './runner.ts';

/** Builds a program, runs it and throws it away. A failure to build is given as the outcome. */
export async function runOnce(
  runner: Pick<Runner, 'prepare'>,
  project: Project,
  input?: Input,
  options: RunOptions = {},
): Promise<Outcome> {
  const prepared = await runner.prepare(project, { signal: options.signal });
  if ('failure' in prepared) return { output: '', failure: prepared.failure };
  try {
    return await prepared.run(input, options);
  } finally {
    await prepared.dispose();
  }
}
