import { type MouseEvent, type ReactElement, useTransition } from 'react';
import { cardPath } from '../../catalog/card.ts';
import { causePath } from '../../catalog/cause.ts';
import { foldBlocks } from '../../catalog/fold-blocks.ts';
import { type LanguageId, languages, languagesOf } from '../../catalog/languages.ts';
import type { ListedCard } from '../../catalog/listing.ts';
import { type PhraseView, phraseAnchor } from '../../catalog/phrase-view.ts';
import { targetsOf } from '../../catalog/selection.ts';
import { Code } from '../../ui/Code.tsx';
import { forgetFailures } from '../../ui/data.ts';
import { Icon } from '../../ui/Icon.tsx';
import { Prose } from '../../ui/Prose.tsx';
import { PageFailure } from '../frame/PageFailure.tsx';
import { Link } from '../Link.tsx';
import { useLanguageGate } from '../language-gate.ts';
import { useKept } from '../place.ts';
import { useSite } from '../site-context.ts';
import { OpenedRow } from './OpenedRow.tsx';
import { rowWarnings, type Warning } from './row-warnings.ts';

/** The characters that fit in a target's column on a laptop. */
const FOLD_WIDTH = 61;

interface Row {
  card: ListedCard;
  /** Absent for a card that has none. */
  phrase?: PhraseView;
}

interface Props extends Row {
  explained: boolean;
  cause?: string;
}

function WarningLine({ warning: { text, cause }, linked }: { warning: Warning; linked: boolean }): ReactElement {
  return (
    <p className="warning">
      <Icon name="trap" />
      <span>
        <Prose text={text} /> {cause && linked && <Link to={causePath(cause)}>Why</Link>}
      </span>
    </p>
  );
}

/** Prerendered HTML has each source's warning, since the reader's source is not known yet. */
function BriefWarnings({ card, phrase, to }: Row & { to: LanguageId }): ReactElement[] {
  const gate = useLanguageGate();
  const sources = new Map<string, LanguageId[]>();
  for (const from of languagesOf(card.names).filter((language) => language !== to && gate.isFrom(language))) {
    const [warning] = rowWarnings(card, phrase, { from, to });
    if (warning) sources.set(warning.brief, [...(sources.get(warning.brief) ?? []), from]);
  }
  return [...sources].map(([brief, readers]) => (
    <span key={brief} className="warning" data-from={readers.join(' ')} title={brief}>
      <Icon name="trap" />
      <span>{brief}</span>
    </span>
  ));
}

function Cell({ card, phrase, language, isBrief }: Row & { language: LanguageId; isBrief: boolean }): ReactElement {
  const side = phrase?.sides[language];
  const code = side ? foldBlocks(side.code, language, FOLD_WIDTH) : phrase === card.phrases[0] && card.code[language];
  const { name } = languages[language];
  return (
    <div role="cell" data-language={language} data-name={name}>
      {code ? <Code code={code} wrap /> : <span className="muted">{`No ${name} version`}</span>}
      {isBrief && <BriefWarnings card={card} phrase={phrase} to={language} />}
    </div>
  );
}

export function PhraseRow({ card, phrase, explained, cause }: Props): ReactElement | null {
  const { selection, ready } = useSite();
  const gate = useLanguageGate();
  const [isOpen, setOpen] = useKept<boolean>(`open ${card.id} ${phrase?.id}`, false);
  const [isOpening, startOpening] = useTransition();

  const isFirst = phrase === card.phrases[0];
  const written = languagesOf(phrase && !isFirst ? phrase.sides : card.names);
  const targets = targetsOf(selection);
  const warnings = (explained ? targets : []).flatMap((to) =>
    rowWarnings(card, phrase, { from: selection.from, to })
      .filter((warning) => !cause || warning.cause === cause)
      .map((warning) =>
        targets.length > 1 ? { ...warning, text: `${languages[to].name}. ${warning.text}` } : warning,
      ),
  );
  if (!gate.hasPair(written) || (cause && warnings.length === 0)) return null;

  function toggle(): void {
    forgetFailures();
    startOpening(() => setOpen(!isOpen));
  }

  /** A click anywhere opens the row, unless it followed a link or selected code. */
  function onClick({ target }: MouseEvent): void {
    if (target instanceof Element && !target.closest('a, button') && getSelection()?.isCollapsed) toggle();
  }

  const label = isFirst ? '' : phrase?.label;
  const title = [card.title, label].filter(Boolean).join(': ');
  return (
    <>
      <div
        role="row"
        className={isFirst || cause ? undefined : 'further'}
        data-has={ready ? undefined : written.join(' ')}
        onClick={onClick}
      >
        <div role="rowheader">
          <button
            type="button"
            aria-label={`Example of ${title}`}
            aria-expanded={isOpen}
            aria-busy={isOpening}
            onClick={toggle}
          />
          <Link
            to={cardPath(card) + (phrase && !isFirst ? `#${phraseAnchor(phrase)}` : '')}
            data-title={label ? card.title : undefined}
          >
            <Prose text={(!cause && label) || title} />
          </Link>
        </div>
        {(ready ? [selection.from, ...targets] : written).map((language) => (
          <Cell key={language} card={card} phrase={phrase} language={language} isBrief={!explained} />
        ))}
        {warnings.length > 0 && (
          <div role="cell" className="warnings">
            {warnings.map((warning) => (
              <WarningLine key={warning.text} warning={warning} linked={!cause} />
            ))}
          </div>
        )}
      </div>
      {isOpen && (
        <div role="row" className="opened">
          <div role="cell">
            <PageFailure isPart>
              <OpenedRow path={cardPath(card)} phraseId={phrase?.id} />
            </PageFailure>
          </div>
        </div>
      )}
    </>
  );
}
