import type { ReactElement } from 'react';
import { isLanguageId, type LanguageId, languageIds, languages } from '../../catalog/languages.ts';
import { countCards, targetsWithCards } from '../../catalog/outline.ts';
import { Icon } from '../../ui/Icon.tsx';
import { LanguageName } from '../LanguageName.tsx';
import { useOutline, useSite } from '../site-context.ts';

interface SelectProps {
  label: string;
  side: 'from' | 'to';
  value: LanguageId;
  options: [LanguageId, string][];
  onChange: (language: LanguageId) => void;
}

/** A native list under a short face, so that the counts show only when it is open. */
function LanguageSelect({ label, side, value, options, onChange }: SelectProps): ReactElement {
  return (
    <span className="language-select">
      <span aria-hidden="true">
        <LanguageName side={side} />
      </span>
      <select
        aria-label={label}
        value={value}
        onChange={({ target }) => isLanguageId(target.value) && onChange(target.value)}
      >
        {options.map(([id, text]) => (
          <option key={id} value={id}>
            {text}
          </option>
        ))}
      </select>
    </span>
  );
}

export function PairPicker(): ReactElement {
  const { selection, choose } = useSite();
  const { from, to, extra } = selection;
  const outline = useOutline();

  function pick(source: LanguageId, wanted: LanguageId): void {
    const targets = targetsWithCards(outline, source);
    const target = targets.includes(wanted) ? wanted : (targets[0] ?? wanted);
    choose({ from: source, to: target, extra: extra.filter((id) => id !== source && id !== target) });
  }

  const hasCards = (source: LanguageId): boolean =>
    languageIds.some((target) => countCards(outline, { from: source, to: target }) > 0);
  const sources = languageIds.filter((id) => id === from || hasCards(id));
  const targets = languageIds.filter((id) => id === to || countCards(outline, { from, to: id }) > 0);
  return (
    <div className="pair-picker" role="group" aria-label="Language pair">
      <LanguageSelect
        label="From"
        side="from"
        value={from}
        options={sources.map((id) => [id, languages[id].name])}
        onChange={(id) => pick(id, id === to ? from : to)}
      />
      <button type="button" className="button quiet" aria-label="Swap languages" onClick={() => pick(to, from)}>
        <Icon name="swap" />
      </button>
      <LanguageSelect
        label="To"
        side="to"
        value={to}
        options={targets.map((id) => [id, `${languages[id].name} · ${countCards(outline, { from, to: id })} cards`])}
        onChange={(id) => pick(from, id)}
      />
    </div>
  );
}
