import type { ReactElement } from 'react';
import { noteFor, trapFor } from '../../catalog/card.ts';
import type { CardBlockView } from '../../catalog/handbook-views.ts';
import { languages, type Pair } from '../../catalog/languages.ts';
import { hasPair } from '../../catalog/outline.ts';
import { Icon } from '../../ui/Icon.tsx';
import { Prose } from '../../ui/Prose.tsx';
import { Pane } from '../card/Pane.tsx';
import { Link } from '../Link.tsx';

/** A verified card inside a guide, with its recorded output. */
export function IncludedCard({ card, pair }: { card: CardBlockView; pair: Pair }): ReactElement {
  const wanted = card.named.length > 0 ? card.named : card.snippets[pair.to] ? [pair.from, pair.to] : [];
  const shown = wanted.filter((language) => card.snippets[language]);
  const trap = shown.map((to) => trapFor(card, { from: pair.from, to })).find(Boolean);
  const to = shown.at(-1);
  const from = [...shown, ...card.languages].find((language) => language !== to);
  const linkPair = !hasPair(card.languages, pair) && from && to ? { from, to } : undefined;

  return (
    <div className="included">
      <p className="proof">
        <Icon name="check" />
        <span>
          <Link to={card.path} pair={linkPair}>
            {card.title}
          </Link>
          {shown.length === 0 && ` was run in other languages, but not in ${languages[pair.to].name}.`}
        </span>
      </p>
      {shown.length > 0 && (
        <div className="panes">
          {shown.map((language) => {
            const snippet = card.snippets[language];
            if (!snippet) return null;
            const note = noteFor(snippet, pair.from);
            const title = languages[language].name;
            return (
              <Pane key={language} language={language} title={title} heading="h3" role="faithful" program={snippet}>
                {note && (
                  <p>
                    <Prose text={note} />
                  </p>
                )}
              </Pane>
            );
          })}
          {trap && (
            <Pane
              language={trap.language}
              title={`Trap: the obvious ${languages[trap.language].name}`}
              heading="h3"
              role="naive"
              program={trap}
              against={card.snippets[trap.language]}
            >
              <p>
                <Prose text={trap.why} />
              </p>
            </Pane>
          )}
        </div>
      )}
    </div>
  );
}
