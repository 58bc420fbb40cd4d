import type { ReactElement } from 'react';
import { languages } from '../../catalog/languages.ts';
import type { Tally } from '../../scan/report/report.ts';
import type { Spot } from '../../scan/report/trap-groups.ts';
import { counted, printable } from '../../scan/report/text.ts';
import { coverageSentence } from '../../scan/report/wording.ts';
import { Prose } from '../../ui/Prose.tsx';
import { Link } from '../Link.tsx';
import { Capped } from './Capped.tsx';
import type { ScanResult } from './run-scan.ts';

interface Props {
  result: ScanResult;
  show: (spot: Spot) => void;
}

function Uses({ tally, show }: { tally: Tally; show: Props['show'] }): ReactElement {
  return (
    <button type="button" className="button quiet" title="Show the first" onClick={() => show(tally.first)}>
      {counted(tally.count, 'use')}
    </button>
  );
}

export function Idioms({ result: { report }, show }: Props): ReactElement {
  return (
    <section id="idioms" className="stack part" aria-labelledby="idioms-heading">
      <div>
        <h2 id="idioms-heading">Idioms</h2>
        <p className="muted">
          {report.idioms.length > 0 ? 'A reading list for this code, most used first.' : 'None was found.'}
        </p>
      </div>
      <Capped name="idioms" items={report.idioms} first={3} className="tallies">
        {(idiom) => (
          <>
            <Link to={`idioms/${idiom.card.id}/`} pair={{ from: 'python', to: report.target }}>
              {idiom.card.title}
            </Link>
            <Uses tally={idiom} show={show} />
          </>
        )}
      </Capped>
    </section>
  );
}

export function Libraries({ result: { report, details } }: Pick<Props, 'result'>): ReactElement {
  const { libraries, target } = report;
  return (
    <section id="libraries" className="stack part" aria-labelledby="libraries-heading">
      <div>
        <h2 id="libraries-heading">Libraries</h2>
        <p className="muted">
          {libraries.length > 0
            ? `From imports and requirements, each with what people use in ${languages[target].name}.`
            : 'None was found in imports or requirements.'}
        </p>
      </div>
      {libraries.length > 0 && (
        <Capped name="libraries" items={libraries} first={8} className="libraries panel">
          {({ names, row }) => {
            const cell = details.counterparts[row?.id ?? ''];
            return (
              <>
                <span className="quoted">{printable(names.join(', '))}</span>
                {cell ? (
                  <span>
                    <Prose text={cell} />
                  </span>
                ) : (
                  <span className="muted">No counterpart is listed.</span>
                )}
                {row && (
                  <Link to={`tables/${row.id.replace('#', '/#')}`} pair={{ from: 'python', to: target }}>
                    {row.job}
                  </Link>
                )}
              </>
            );
          }}
        </Capped>
      )}
    </section>
  );
}

export function Uncovered({ result: { report }, show }: Props): ReactElement {
  return (
    <section id="no-card" className="stack part" aria-labelledby="no-card-heading">
      <div>
        <h2 id="no-card-heading">What has no card</h2>
        <p className="muted">{coverageSentence(report)}</p>
      </div>
      <Capped name="uncovered" items={report.uncovered} first={3} className="tallies">
        {(form) => (
          <>
            <span className="quoted">{printable(form.construct)}</span>
            <Uses tally={form} show={show} />
          </>
        )}
      </Capped>
    </section>
  );
}
