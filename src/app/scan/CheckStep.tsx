import type { ReactElement } from 'react';
import { checkSentence, checkSteps, functionsSentence } from '../../scan/report/next-step.ts';
import type { Report } from '../../scan/report/report.ts';
import { printable } from '../../scan/report/text.ts';
import { CopyButton } from '../../ui/CopyButton.tsx';
import { Prose } from '../../ui/Prose.tsx';
import { Capped } from './Capped.tsx';

const MOST_FUNCTIONS = 12;

export function CheckStep({ report }: { report: Report }): ReactElement {
  return (
    <section id="check" className="stack part" aria-labelledby="check-heading">
      <div>
        <h2 id="check-heading">Check the port</h2>
        <p className="muted">
          <Prose text={checkSentence(report)} />
        </p>
      </div>
      <Capped name="checks" items={checkSteps(report)} first={3} className="checks panel">
        {(step) => (
          <>
            <span className="quoted">{printable(step.command)}</span>
            <span className="muted">
              <Prose text={functionsSentence(step, MOST_FUNCTIONS)} />
            </span>
            <CopyButton text={() => step.command} className="button quiet" />
          </>
        )}
      </Capped>
    </section>
  );
}
