import { type LanguageId, languageIds, languages, type Pair } from '../catalog/languages.ts';
import { defaultSelection, parseSelection } from '../catalog/selection.ts';
import { UsageError } from './usage-error.ts';

export interface PairFlags {
  from?: string;
  to?: string;
}

function languageFlag(flag: string, text: string | undefined): LanguageId | null {
  if (text === undefined) return null;
  const name = text.toLowerCase();
  const language = languageIds.find((id) =>
    [id, languages[id].name.toLowerCase(), ...languages[id].aliases].includes(name),
  );
  if (!language) throw new UsageError(`${flag} takes one of ${languageIds.join(', ')}, not ${JSON.stringify(text)}.`);
  return language;
}

export function pairFromFlags(flags: PairFlags): Pair {
  const [from, to] = [languageFlag('--from', flags.from), languageFlag('--to', flags.to)];
  if (from && from === to) throw new UsageError(`--from and --to are both ${from}. Choose two languages.`);
  const selection = parseSelection(from, to) ?? defaultSelection;
  return { from: selection.from, to: selection.to };
}
