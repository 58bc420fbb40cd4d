import type { Library } from '../../catalog/card.ts';
import type { LanguageId } from '../../catalog/languages.ts';
import type { Prepared, Runner } from '../../running/runner.ts';
import { type Caller, openCaller } from '../caller.ts';
import type { PhraseFunction } from '../drivers/driver.ts';
import { drivers } from '../drivers/drivers.ts';
import type { Result, Value } from '../value.ts';

/** Long enough that a busy machine is not mistaken for an endless loop. */
const CALL_TIME_MS = 20_000;

/** Many phrases of one language, compiled into one program. */
export interface PhraseProgram {
  /** A function that did not build is skipped, with the compiler's message. */
  call(target: PhraseFunction, inputs: Value[][]): Promise<Result[]>;
  close(): Promise<void>;
}

/** The part of a compiler's messages from a file's first mention to the next other file's. */
function messageAbout(file: string, messages: string): string | undefined {
  const lines = messages.split('\n');
  // Rust names the file on the line after the message.
  const mentioned = lines.map(
    (line, index) => /\bphrase\d+\.\w+/.exec(line.startsWith('error') ? line + lines[index + 1] : line)?.[0],
  );
  const start = mentioned.indexOf(file);
  const end = mentioned.findIndex((other, index) => index > start && other !== undefined && other !== file);
  return start < 0
    ? undefined
    : lines
        .slice(start, end < 0 ? undefined : end)
        .slice(0, 14)
        .join('\n');
}

/** Builds the functions together. Those that the compiler blames are left out, so that the rest can still run. */
export async function openPhraseProgram(
  language: LanguageId,
  runner: Runner,
  functions: PhraseFunction[],
  libraries: Library[],
): Promise<PhraseProgram> {
  const driver = drivers[language];
  if (!driver) throw new Error(`Phrases cannot be run in ${language}.`);
  const refused = new Map<PhraseFunction, string>();
  let included = functions;
  let program: Prepared | undefined;
  while (included.length > 0 && !program) {
    const built = await runner.prepare({ ...driver.forPhrases(included), libraries });
    if ('run' in built) program = built;
    else {
      const messages = included.map((_, position) => messageAbout(driver.phraseFile(position), built.failure.message));
      for (const [position, each] of included.entries()) {
        const message = messages.some(Boolean) ? messages[position] : built.failure.message;
        if (message !== undefined) refused.set(each, message);
      }
      included = included.filter((each) => !refused.has(each));
    }
  }
  const caller: Caller | undefined =
    program && openCaller(program, { interactive: runner.interactive, callTimeMs: CALL_TIME_MS, mostCrashes: 1 });
  return {
    async call(target, inputs) {
      const message = refused.get(target);
      if (message !== undefined || !caller) return inputs.map(() => ({ kind: 'skipped', message: message ?? '' }));
      const position = included.indexOf(target);
      return caller.call(inputs.map((args) => ({ target: position, args })));
    },
    async close() {
      await caller?.close();
      await program?.dispose();
    },
  };
}
