import './decision-tree.css';
import { type ReactElement, useId } from 'react';
import { cardPath } from '../../catalog/card.ts';
import type { Question } from '../../catalog/guide.ts';
import type { Pair } from '../../catalog/languages.ts';
import { Prose } from '../../ui/Prose.tsx';
import { Link } from '../Link.tsx';

function Branch({ question, pair }: { question: Question; pair: Pair }): ReactElement {
  const id = useId();
  return (
    <div className="branch">
      <p id={id} className="ask">
        <Prose text={question.ask} />
      </p>
      <ul aria-labelledby={id}>
        {question.answers.map((answer) => (
          <li key={answer.if}>
            <span className="if">{answer.if}</span>
            {'ask' in answer ? (
              <Branch question={answer} pair={pair} />
            ) : (
              <Link to={cardPath({ id: answer.card, category: 'idioms' })} pair={pair} className="advice">
                <b>
                  <Prose text={answer.use} />
                </b>{' '}
                <span>
                  <Prose text={answer.why} />
                </span>
              </Link>
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}

/** Nested lists, which the styles draw as a diagram. Each path ends in a link to a card. */
export function DecisionTree({ tree, pair }: { tree: Question; pair: Pair }): ReactElement {
  return (
    <figure className="tree panel">
      <Branch question={tree} pair={pair} />
      <figcaption>Each answer opens a card with code that was run.</figcaption>
    </figure>
  );
}
