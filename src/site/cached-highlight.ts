import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Tokens } from '../catalog/tokens.ts';
import { replaceFile } from '../runtime-files/pack-file.ts';
import { digestOf } from '../toolchains/digest.ts';
import { cacheFolder, projectFolder } from '../toolchains/folders.ts';
import { createHighlight, type Highlight } from './highlight.ts';

/** A change to any of these may change the tokens. */
const INPUTS = [
  'node_modules/shiki/package.json',
  'src/catalog/tokens.ts',
  'src/catalog/languages.ts',
  'src/site/highlight.ts',
  'src/ui/token-scopes.ts',
];

/** A highlighter that does each piece of code once. `save` keeps the results for the next build. */
export async function openCachedHighlight(): Promise<{ highlight: Highlight; save: () => Promise<void> }> {
  const inputs = await Promise.all(INPUTS.map((path) => readFile(join(projectFolder, path), 'utf8')));
  const file = join(cacheFolder, 'highlighted', `${digestOf(inputs)}.json`);
  const kept = await readFile(file, 'utf8')
    .then((text): [string, Tokens][] => JSON.parse(text))
    .catch(() => []);
  const known = new Map(kept);
  const highlight = await createHighlight();

  return {
    highlight(code, language) {
      const key = `${language} ${code}`;
      const tokens = known.get(key) ?? highlight(code, language);
      known.set(key, tokens);
      return tokens;
    },
    async save() {
      if (known.size > kept.length) await replaceFile(file, JSON.stringify([...known]));
    },
  };
}
