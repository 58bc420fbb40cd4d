import type { ReactElement } from 'react';
import { causePath } from '../../catalog/cause.ts';
import { languages } from '../../catalog/languages.ts';
import type { CardView } from '../../catalog/views.ts';
import { Icon } from '../../ui/Icon.tsx';
import { Prose } from '../../ui/Prose.tsx';
import { Link } from '../Link.tsx';
import { useLanguageGate } from '../language-gate.ts';
import { Pane } from './Pane.tsx';

export function Traps({ card }: { card: CardView }): ReactElement {
  const gate = useLanguageGate();
  return (
    <>
      {card.traps.map((trap) => {
        const { from, language } = trap;
        const faithful = card.snippets[language];
        if (!faithful || !gate.isFrom(from) || !gate.isTo(language)) return null;
        return (
          <section key={`${from} ${language}`} className="trap stack" data-from={from} data-to={language}>
            <div>
              <h2>
                <Icon name="trap" />
                {`Trap: the obvious ${languages[language].name} ${trap.failure ? 'fails' : 'gives another answer'}`}
              </h2>
              <p className="lead">
                <Prose text={trap.why} />
                {trap.cause && (
                  <>
                    {' '}
                    Why:{' '}
                    <Link to={causePath(trap.cause)}>
                      <Prose text={card.causes[trap.cause] ?? ''} />
                    </Link>
                    .
                  </>
                )}
              </p>
            </div>
            <div className="panes">
              <Pane language={language} title="Naive" heading="h3" role="naive" program={trap} against={faithful}>
                {trap.varies && <p>This output changes from run to run. It is one sample.</p>}
                <p>
                  <Link to={`playground/?card=${card.id}&trap=1`} pair={{ from, to: language }}>
                    Try it in the playground
                  </Link>
                </p>
              </Pane>
              <Pane
                language={language}
                title="Faithful"
                heading="h3"
                role="faithful"
                program={faithful}
                against={trap}
              />
            </div>
          </section>
        );
      })}
    </>
  );
}
