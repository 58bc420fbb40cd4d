import { type ReactElement, useEffect, useState } from 'react';
import { type LanguageId, languages } from '../../catalog/languages.ts';
import type { CardView, ProgramView } from '../../catalog/views.ts';
import { type FileScan, type Finding, linesInWords } from '../../scan/finding.ts';
import { type CardPageData, cardDataPath, naiveOf } from '../../scan/report/details.ts';
import { printable } from '../../scan/report/text.ts';
import { Code } from '../../ui/Code.tsx';
import { loadData } from '../../ui/data.ts';
import { Icon } from '../../ui/Icon.tsx';
import { Prose } from '../../ui/Prose.tsx';
import { Output } from '../card/Output.tsx';
import { Link } from '../Link.tsx';
import { PhrasePair } from '../phrase/PhrasePair.tsx';
import { CertaintyBadge } from './TrapList.tsx';

const MOST_NEIGHBOURS = 8;

function Form(props: {
  label: string;
  language: LanguageId;
  program?: ProgramView;
  naive?: boolean;
}): ReactElement | null {
  const { label, language, program, naive } = props;
  if (!program) return null;
  return (
    <div className={naive ? 'naive' : undefined}>
      <span className="label">{label}</span>
      <Code code={program.code} />
      <Output language={language} program={program} />
    </div>
  );
}

function CardBody({ id, target, finding }: { id: string; target: LanguageId; finding: Finding }): ReactElement {
  const [card, setCard] = useState<CardView | 'failed'>();
  useEffect(() => {
    loadData<CardPageData>(cardDataPath(id)).then(
      (page) => setCard(page.props.card),
      () => setCard('failed'),
    );
  }, [id]);
  if (!card || card === 'failed') return <p className="muted">{card ? 'The card could not be loaded.' : 'Loading…'}</p>;

  const { name } = languages[target];
  const naive = naiveOf(card, finding.risk, target);
  const phrases = card.phrases.filter(({ sides }) => sides.python && sides[target]);
  const phrase = phrases.find((each) => each.id === finding.phrase) ?? phrases[0];
  const snippet = card.snippets[target];
  const note = naive?.why ?? [snippet?.note, snippet?.notesFrom.python].filter(Boolean).join(' ');
  return (
    <>
      {phrase && <PhrasePair phrase={phrase} pair={{ from: 'python', to: target }} />}
      {note && (
        <p>
          <Prose text={note} />
        </p>
      )}
      <div className="sides">
        <Form label="Python" language="python" program={card.snippets.python} />
        <Form label={naive ? `Faithful ${name}` : name} language={target} program={snippet} />
        <Form label={`Naive ${name}`} language={target} program={naive} naive />
      </div>
    </>
  );
}

interface Props {
  file: FileScan;
  finding: Finding;
  title: string | undefined;
  cause: string | undefined;
  target: LanguageId;
  choose: (finding: Finding) => void;
}

/** The card of the finding that is chosen in the listing. */
export function ChosenCard({ file, finding, title, cause, target, choose }: Props): ReactElement {
  const { card, trap, line } = finding;
  const construct = printable(finding.construct);
  const pair = { from: 'python', to: target } as const;
  const neighbours = file.findings.filter((other) => other.line === line);
  const first = Math.max(0, neighbours.indexOf(finding) - MOST_NEIGHBOURS + 1);
  return (
    <>
      <header>
        <div aria-live="polite">
          <p className="about">
            {trap && <CertaintyBadge certainty={trap} />} <code>{construct}</code> on {linesInWords(file, line)}
          </p>
          <h3>
            {card ? (
              <Link to={`idioms/${card}/`} pair={pair}>
                {title}
              </Link>
            ) : (
              `No ${languages[target].name} card shows this`
            )}
          </h3>
        </div>
        {card ? (
          <Link to={`playground/?card=${card}`} pair={pair} className="button">
            <Icon name="play" />
            Open in playground
          </Link>
        ) : (
          <Link to={`?q=${encodeURIComponent(finding.construct)}`} pair={pair} className="button">
            <Icon name="search" />
            Search for it
          </Link>
        )}
      </header>
      {neighbours.length > 1 && (
        <div className="actions neighbours-on-line" role="group" aria-label="On this line">
          {neighbours.slice(first, first + MOST_NEIGHBOURS).map((other, index) => (
            <button
              key={index}
              type="button"
              className="button quiet"
              aria-pressed={other === finding}
              onClick={() => choose(other)}
            >
              {other.trap && <Icon name="trap" />}
              {printable(other.construct)}
            </button>
          ))}
        </div>
      )}
      {cause && <p className="cause-of">{cause}.</p>}
      {card && <CardBody key={card} id={card} target={target} finding={finding} />}
    </>
  );
}
