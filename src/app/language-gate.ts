import { type ByLanguage, type LanguageId, languageEntries } from '../catalog/languages.ts';
import { hasPair } from '../catalog/outline.ts';
import { targetsOf } from '../catalog/selection.ts';
import { useSite } from './site-context.ts';

/**
 * Prerendered HTML holds every language, marked with the attributes that early.ts hides by. Once the address is known,
 * these let through only what the reader chose, so nothing moves.
 */
export interface LanguageGate {
  /** For `data-language`: the source, then the targets. */
  columns: <Value>(values: ByLanguage<Value>) => [LanguageId, Value][];
  /** For `data-from`. */
  isFrom: (language: LanguageId) => boolean;
  /** For `data-to`. */
  isTo: (language: LanguageId) => boolean;
  /** For `data-has`. */
  hasPair: (languages: LanguageId[]) => boolean;
}

export function useLanguageGate(): LanguageGate {
  const { selection, ready } = useSite();
  const targets = targetsOf(selection);
  const shown = [selection.from, ...targets];
  return {
    columns: (values) =>
      ready
        ? languageEntries(values)
            .filter(([language]) => shown.includes(language))
            .sort(([a], [b]) => shown.indexOf(a) - shown.indexOf(b))
        : languageEntries(values),
    isFrom: (language) => !ready || language === selection.from,
    isTo: (language) => !ready || targets.includes(language),
    hasPair: (languages) => !ready || hasPair(languages, selection),
  };
}
