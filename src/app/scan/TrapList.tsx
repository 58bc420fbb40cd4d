import { type ReactElement, useState } from 'react';
import { type LanguageId, languages } from '../../catalog/languages.ts';
import type { ProgramView } from '../../catalog/views.ts';
import type { Certainty } from '../../scan/finding.ts';
import type { Spot, TrapGroup } from '../../scan/report/report.ts';
import { printable } from '../../scan/report/text.ts';
import { CERTAINTY_NOTE, noTrapsSentence } from '../../scan/report/wording.ts';
import { trapEffects } from '../../scan/scan-data.ts';
import { Code } from '../../ui/Code.tsx';
import { Icon } from '../../ui/Icon.tsx';
import { Prose } from '../../ui/Prose.tsx';
import { Output } from '../card/Output.tsx';
import { Link } from '../Link.tsx';
import { Capped } from './Capped.tsx';
import type { ScanResult } from './run-scan.ts';

interface Props {
  result: ScanResult;
  show: (spot: Spot) => void;
}

export function CertaintyBadge({ certainty }: { certainty: Certainty }): ReactElement {
  return (
    <span className={`trap-badge ${certainty}`}>
      <Icon name="trap" />
      {certainty === 'sure' ? 'Sure' : 'Possible'}
    </span>
  );
}

export function Form(props: {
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

function TrapRow({ result, show, group, isFirst }: Props & { group: TrapGroup; isFirst: boolean }): ReactElement {
  const [open, setOpen] = useState(isFirst);
  const { target, files } = result.report;
  const { naive, card } = result.details.traps.get(group.card.id) ?? {};
  const { name } = languages[target];
  return (
    <article className="row panel found">
      <header>
        <CertaintyBadge certainty={group.sure > 0 ? 'sure' : 'possible'} />
        <h3>
          <Link to={`idioms/${group.card.id}/`} pair={{ from: 'python', to: target }}>
            {group.card.title}
          </Link>
        </h3>
        <span className="effect">{trapEffects[group.effect]}</span>
      </header>
      <p>
        <Prose text={naive?.why ?? ''} />
      </p>
      <Capped items={group.spots} first={4} className="spots">
        {(spot) => (
          <button type="button" onClick={() => show(spot)}>
            <span className="where">
              {files > 1 && `${printable(spot.path)}, `}
              {spot.inCell ?? `line ${spot.finding.line}`}
            </span>
            <span className="quoted">{printable(spot.code)}</span>
            {group.sure > 0 && spot.finding.trap === 'possible' && <span className="effect">possible</span>}
          </button>
        )}
      </Capped>
      <details open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary>Naive and faithful {name}</summary>
        {open && (
          <div className="sides" data-count="3">
            <Form label="The card’s Python" language="python" program={card?.snippets.python} />
            <Form label={`Naive ${name}`} language={target} program={naive} naive />
            <Form label={`Faithful ${name}`} language={target} program={card?.snippets[target]} />
          </div>
        )}
      </details>
    </article>
  );
}

export function TrapList({ result, show }: Props): ReactElement {
  const { report } = result;
  return (
    <section id="traps" className="stack part" aria-labelledby="traps-heading">
      <div>
        <h2 id="traps-heading">Traps</h2>
        <p className="muted">{report.traps.length > 0 ? CERTAINTY_NOTE : noTrapsSentence(report)}</p>
      </div>
      {report.traps.map((group, index) => (
        <TrapRow key={group.card.id} result={result} show={show} group={group} isFirst={index === 0} />
      ))}
    </section>
  );
}
