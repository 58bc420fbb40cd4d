import type { RunSettings } from '../catalog/card.ts';
import type { Input } from './runner.ts';

/** For a runner that is not interactive: waits for all of the input. */
export async function wholeInput({ stdin, ...rest }: Input): Promise<RunSettings> {
  if (typeof stdin !== 'object') return { ...rest, stdin };
  let text = '';
  for await (const piece of stdin) text += piece;
  return { ...rest, stdin: text };
}
