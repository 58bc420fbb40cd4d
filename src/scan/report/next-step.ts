// The report ends by leading on to `phrasebook check`, which finds what reading the code cannot.
import { languages } from '../../catalog/languages.ts';
import type { Markdown } from '../../catalog/prose.ts';
import type { Report } from './report.ts';
import { codeSpan } from './text.ts';
import { listed } from './wording.ts';

export interface CheckStep {
  command: string;
  functions: string[];
  /** Those for which neither side would show the types of the arguments. */
  needTypes: string[];
}

function shellWord(path: string): string {
  const word = path.startsWith('-') ? `./${path}` : path;
  return /^[\w./:@+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** A command for each file that has functions to check, those with the most traps first. */
export function checkSteps({ checkable, target, canCheck }: Report): CheckStep[] {
  if (!canCheck) return [];
  const files = checkable.length > 0 ? checkable : [{ path: '-', functions: [] }];
  return files.map(({ path, functions }) => {
    // Pasted code and a notebook must be saved as a Python file first.
    const original = path.endsWith('.py') ? path : 'original.py';
    const port = `${original.slice(original.search(/[^\\/]*$/), -'py'.length)}${languages[target].extension}`;
    return {
      command: `phrasebook check ${shellWord(original)} ${shellWord(port)}`,
      functions: functions.map(({ name }) => name),
      needTypes: target === 'clojure' ? functions.filter(({ isTyped }) => !isTyped).map(({ name }) => name) : [],
    };
  });
}

export function functionsSentence({ functions, needTypes }: CheckStep, most?: number): Markdown {
  if (functions.length === 0) return '';
  const which = needTypes.length === functions.length ? 'these' : listed(needTypes.map(codeSpan), most);
  const hint = needTypes.length > 0 ? ` Give ${which} annotations, a doctest or an \`--example\` first.` : '';
  return `It can check ${listed(functions.map(codeSpan), most)}.${hint}`;
}

export function checkSentence({ checkable, target, canCheck }: Report): string {
  const { name } = languages[target];
  if (!canCheck) {
    return `\`phrasebook check\` cannot run ${name}. Run the original's tests on the port, with the cases named above.`;
  }
  return checkable.length > 0
    ? `Once the ${name} is written, this calls both versions on hundreds of inputs and shows where they differ.`
    : 'No top-level function here computes a value from its arguments alone. Wrap the logic in one on both sides, then run:';
}
