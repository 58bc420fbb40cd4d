import { describe, expect, it } from 'vitest';
import { lacks } from '../../../scripts/lacks.ts';
import { openToolchain } from '../../toolchains/open-toolchain.ts';
import { sameValue } from '../agree.ts';
import { openCaller } from '../caller.ts';
import { makeInputs } from '../inputs/make-inputs.ts';
import { parseType } from '../parse-type.ts';
import { int } from '../value.ts';
import { drivers } from './drivers.ts';

const TYPES = [
  'str',
  'char',
  'bytes',
  'map[str, list[float]]',
  'set[long]',
  'vector[Item{unit_price: int?, sold: bool}]',
  'list[tuple[str, int]]',
].map(parseType);

const phraseOf = (code, type, result) => ({ code, imports: [], holeNames: ['x'], types: [type], result });

async function withCaller(language, phrases, options, work) {
  const runner = await openToolchain(language, { log() {} });
  const program = await runner.prepare({ ...drivers[language].forPhrases(phrases), libraries: [] });
  expect(program.failure).toBeUndefined();
  const caller = openCaller(program, { interactive: true, callTimeMs: 60_000, mostCrashes: 2, ...options });
  try {
    await work(caller);
  } finally {
    await caller.close();
    await program.dispose();
    await runner.close();
  }
}

describe.each(['python', 'clojure', 'scala', 'go', 'typescript', 'rust', 'java'])('the %s driver', (language) => {
  it.skipIf(lacks(language))('gives back the values that it was given', () =>
    withCaller(
      language,
      TYPES.map((type) => phraseOf('x', type)),
      {},
      async (caller) => {
        const calls = TYPES.flatMap((type, target) => makeInputs([type], 60, 1).map((args) => ({ target, args })));
        const results = await caller.call(calls);
        expect(
          calls.filter(({ args }, index) => !results[index].value || !sameValue(args[0], results[index].value)),
        ).toEqual([]);
      },
    ),
  );
});

describe.skipIf(lacks('python')).each([true, false])('a caller (interactive: %s)', (interactive) => {
  it('gives up on a function whose results never end', () =>
    withCaller('python', [phraseOf('iter(lambda: x, None)', parseType('int'))], { interactive }, async (caller) => {
      const results = await caller.call([1, 2, 3].map((n) => ({ target: 0, args: [int(n)] })));
      expect(results.map(({ kind }) => kind)).toEqual(['crashed', 'crashed', 'skipped']);
    }));

  it('loses one call to a crash, and gives up on a function that keeps crashing', () => {
    const code = 'print("@phrasebook returned i9")\nif x < 0: __import__("os")._exit(3)\ny = 6 // x';
    const phrases = [phraseOf(code, parseType('int'), 'y'), phraseOf('x', parseType('int'))];
    return withCaller('python', phrases, { interactive }, async (caller) => {
      const calls = [2, -1, 0, 3, -2, 6].map((n) => ({ target: 0, args: [int(n)] }));
      const results = await caller.call([...calls, { target: 1, args: [int(5)] }]);
      expect(results.map((result) => result.value?.value ?? result.kind)).toEqual([
        3n,
        'crashed',
        'failed',
        2n,
        'crashed',
        'skipped',
        5n,
      ]);
    });
  });
});
