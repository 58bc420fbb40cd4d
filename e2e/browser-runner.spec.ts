import { expect, test } from '@playwright/test';
import { lacks } from '../scripts/lacks.ts';
import { bundleScript } from '../src/runtime-files/bundle.ts';

/** Each project's first file prints its input through the second. */
const projects = {
  python: {
    'driver.py': 'import sys\nfrom text.loud import loud\nprint(loud(sys.stdin.read()))',
    'text/loud.py': 'def loud(s):\n    return s + MARK',
  },
  go: {
    'driver.go': `package main\nimport ("fmt"; "io"; "os")
      func main() { text, _ := io.ReadAll(os.Stdin); fmt.Println(loud(string(text))) }`,
    'loud.go': 'package main\nfunc loud(s string) string { return s + MARK }',
  },
  typescript: {
    'driver.ts': `import { loud } from './text/loud.js';
      for await (const text of process.stdin.setEncoding('utf8')) console.log(loud(text));`,
    'text/loud.ts': '\nexport const loud = (s: string) => s + MARK;',
  },
  clojure: {
    'driver.clj': `(require 'text.loud) (println (text.loud/loud (read-line)))`,
    'text/loud.clj': '(ns text.loud)\n(defn loud [s] (str s MARK))',
  },
};

for (const [language, files] of Object.entries(projects)) {
  const [main, second] = Object.keys(files);

  test(`a ${language} project of several files is prepared once and runs many times`, async ({ page }) => {
    test.skip(language === 'go' && lacks('go'));
    test.slow();
    await page.route('**/runner-test', (route) => route.fulfill({ contentType: 'text/html', body: '<body>' }));
    await page.goto('runner-test');
    const script = await bundleScript('src/verify/browser/page-script.ts', 'runtimes');
    await page.addScriptTag({ content: new TextDecoder().decode(script) });

    const mended = { ...files, [second]: files[second].replace('MARK', '"!"') };
    const seen = await page.evaluate(
      async ([id, good, bad]) => {
        const phases = [];
        const runner = await runtimes.browser.open(id, ({ kind }) => phases.push(kind));
        const program = await runner.prepare(good);
        const long = { stdin: 'x'.repeat(150_000) };
        return {
          short: await program.run({ stdin: 'a' }),
          limited: (await program.run(long)).failure?.message,
          unlimited: (await program.run(long, { timeMs: Infinity, outputBytes: Infinity })).output.length,
          compiled: phases.filter((kind) => kind === 'compiling').length,
          mistake: (await runtimes.runOnce(runner, bad, { stdin: 'a' })).failure.message,
        };
      },
      [language, { main, files: mended, libraries: [] }, { main, files, libraries: [] }],
    );
    expect(seen).toEqual({
      short: { output: 'a!\n' },
      limited: 'Stopped after printing more than 100 kB.',
      unlimited: 150_002,
      compiled: language === 'go' ? 1 : 0,
      // The browser's Clojure does not know which file a form came from.
      mistake: expect.stringMatching(language === 'clojure' ? /MARK/ : new RegExp(`${second}(:|", line )2`)),
    });
  });
}
