import './decision-tree.css';
import { type ReactElement, useId } from 'react';
import { cardPath } from '../../catalog/card.ts';
import type { Advice, Question } from '../../catalog/guide.ts';
import type { TreeView } from '../../catalog/handbook-views.ts';
import type { Pair } from '../../catalog/languages.ts';
import { hasPair } from '../../catalog/outline.ts';
import { Prose } from '../../ui/Prose.tsx';
import { Link } from '../Link.tsx';

interface Context extends Pick<TreeView, 'languages'> {
  pair: Pair;
}

function Leaf({ advice: { card, use, why }, pair, languages }: Context & { advice: Advice }): ReactElement {
  const text = (
    <>
      <b>
        <Prose text={use} />
      </b>{' '}
      <span>
        <Prose text={why} />
      </span>
    </>
  );
  if (!hasPair(languages[card] ?? [], pair)) return <p className="advice">{text}</p>;
  return (
    <Link to={cardPath({ id: card, category: 'idioms' })} pair={pair} className="advice">
      {text}
    </Link>
  );
}

function Branch({ question, ...context }: Context & { question: Question }): ReactElement {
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
            {'ask' in answer ? <Branch question={answer} {...context} /> : <Leaf advice={answer} {...context} />}
          </li>
        ))}
      </ul>
    </div>
  );
}

/** Nested lists, which the styles draw as a diagram. An answer links to its card if that has the reader's pair. */
export function DecisionTree({ tree, ...context }: Context & { tree: Question }): ReactElement {
  return (
    <figure className="tree panel">
      <Branch question={tree} {...context} />
      <figcaption>A linked answer opens a card with code that was run.</figcaption>
    </figure>
  );
}
