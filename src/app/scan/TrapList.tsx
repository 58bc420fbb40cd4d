import type { ReactElement } from 'react';
import { causePath } from '../../catalog/cause.ts';
import { type Certainty, trapEffects } from '../../scan/finding.ts';
import { adviceAt, exampleOf } from '../../scan/report/advice.ts';
import { cardIdsOf, explanationOf } from '../../scan/report/details.ts';
import { printable } from '../../scan/report/text.ts';
import type { Spot, TrapGroup } from '../../scan/report/trap-groups.ts';
import { extentOf, LEGEND, noTrapsSentence, quoteOf, signOf } from '../../scan/report/wording.ts';
import { TokenSpans } from '../../ui/Code.tsx';
import { Icon } from '../../ui/Icon.tsx';
import { Prose } from '../../ui/Prose.tsx';
import { Link } from '../Link.tsx';
import { Capped } from './Capped.tsx';
import type { ScanResult } from './run-scan.ts';
import { usePlace } from './use-place.ts';

interface Props {
  result: ScanResult;
  show: (spot: Spot) => void;
}

const MOST_CARDS = 6;

export function CertaintyBadge({ certainty }: { certainty: Certainty }): ReactElement {
  return (
    <span className={`trap-badge ${certainty}`}>
      <Icon name="trap" />
      {certainty === 'sure' ? 'Sure' : 'Possible'}
    </span>
  );
}

function SpotRow({ result, show, spot, group }: Props & { spot: Spot; group: TrapGroup }): ReactElement {
  const advice = adviceAt(spot, result.details);
  return (
    <>
      <button type="button" onClick={() => show(spot)}>
        <span className="where">
          {result.report.files > 1 && `${printable(spot.path)}, `}
          {spot.inCell ?? `line ${spot.finding.line}`}
        </span>
        <span className="quoted">{quoteOf(spot)}</span>
        {group.sure > 0 && spot.finding.trap === 'possible' && <span className="effect">possible</span>}
      </button>
      {advice && (
        <p className="advice">
          <span className="muted">{signOf(advice)}</span>
          <code className="code">
            <TokenSpans code={advice.code} />
          </code>
        </p>
      )}
    </>
  );
}

function Cause({ result, show, group, startsOpen }: Props & { group: TrapGroup; startsOpen: boolean }): ReactElement {
  const { details } = result;
  const name = group.title;
  const [open, setOpen] = usePlace(`open ${name}`, Number(startsOpen));
  const pair = { from: 'python', to: details.target } as const;
  return (
    <article className="found">
      <details open={open > 0} onToggle={(event) => setOpen(Number(event.currentTarget.open))}>
        <summary>
          <CertaintyBadge certainty={group.sure > 0 ? 'sure' : 'possible'} />
          <h3>{group.title}</h3>
          <span className="extent">
            <Prose text={extentOf(group)} />
          </span>
          <span className="effect">{trapEffects[group.effect]}</span>
        </summary>
        {open > 0 && (
          <>
            <p>
              <Prose text={[explanationOf(group, details), exampleOf(group, details)].join(' ')} />
            </p>
            <Capped name={name} items={group.spots} first={3} className="spots">
              {(spot) => <SpotRow result={result} show={show} spot={spot} group={group} />}
            </Capped>
            <p className="read-on">
              {cardIdsOf(group)
                .slice(0, MOST_CARDS)
                .map((id) => (
                  <Link key={id} to={`idioms/${id}/`} pair={pair}>
                    {details.cards.get(id)?.title}
                  </Link>
                ))}
              {group.cause && (
                <Link to={causePath(group.id)} pair={pair}>
                  About this cause
                </Link>
              )}
            </p>
          </>
        )}
      </details>
    </article>
  );
}

export function TrapList({ result, show }: Props): ReactElement {
  const { report } = result;
  const { traps } = report;
  const opened = traps.length > 4 ? 1 : 3;
  return (
    <section id="traps" className="stack part" aria-labelledby="traps-heading">
      <div>
        <h2 id="traps-heading">Traps</h2>
        <p className="muted">{traps.length > 0 ? LEGEND : noTrapsSentence(report)}</p>
      </div>
      <Capped name="causes" items={traps} first={10} className="causes-found panel">
        {(group) => <Cause result={result} show={show} group={group} startsOpen={traps.indexOf(group) < opened} />}
      </Capped>
    </section>
  );
}
