// Where the original takes the text "kg", a Clojure port may take `:kg`. Nothing declares which, so both are tried.
import { partsOf, type Value } from '../value.ts';
import { keyword } from './bridge.ts';
import { kebabCase } from './names.ts';
import type { Form } from './pairing.ts';
import { holdsText, type Reach } from './source-text.ts';
import type { Trial, Trials } from './trials.ts';
import { keywordsOf } from './untyped.ts';

function withKeywords(value: Value, keywords: Map<string, string>): Value {
  const inner = (part: Value): Value => withKeywords(part, keywords);
  const found = value.kind === 'text' ? keywords.get(value.value) : undefined;
  if (found) return keyword(found);
  if ('items' in value) return { ...value, items: value.items.map(inner) };
  return value.kind === 'map'
    ? { ...value, entries: value.entries.map(([key, item]) => [inner(key), inner(item)]) }
    : value;
}

const differing = (all: Trial[]): number => all.filter(({ difference }) => difference).length;

/** The same calls, with keywords for each parameter where the port then differs less. */
export async function withBestSpelling(first: Trial[], port: Reach, trials: Trials): Promise<Trial[]> {
  const written = keywordsOf(port).map((each) => each.slice(1));
  let best = first;
  for (let position = 0; written.length > 0 && position < (first[0]?.args.length ?? 0); position++) {
    const texts = best.flatMap(({ args, difference }) =>
      difference ? args.slice(position, position + 1).flatMap(partsOf) : [],
    );
    const keywords = new Map<string, string>();
    for (const { value } of texts.filter((part) => part.kind === 'text')) {
      const spelt = written.find((each) => each === value || (/^[a-z]\w*$/.test(value) && each === kebabCase(value)));
      if (spelt && !holdsText(port, value)) keywords.set(value, spelt);
    }
    if (keywords.size === 0) continue;
    const respell = (form: Form): Form => ({
      ...form,
      argumentsFor: (side, args) =>
        form
          .argumentsFor(side, args)
          .map((value, index) => (side === 1 && index === position ? withKeywords(value, keywords) : value)),
    });
    const forms = new Map(best.map(({ form }) => [form, respell(form)]));
    const tried = await trials.askPort(best.map((trial) => ({ ...trial, form: forms.get(trial.form) ?? trial.form })));
    if (differing(tried) < differing(best)) best = tried;
  }
  return best;
}
