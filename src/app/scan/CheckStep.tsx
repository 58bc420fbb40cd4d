import type { ReactElement } from 'react';
import { checkSentence, checkSteps } from '../../scan/report/next-step.ts';
import type { Report } from '../../scan/report/report.ts';
import { codeSpan, printable } from '../../scan/report/text.ts';
import { listed } from '../../scan/report/wording.ts';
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
        {({ command, functions }) => (
          <>
            <span className="quoted">{printable(command)}</span>
            <span className="muted">
              {functions.length > 0 && (
                <Prose text={`It can check ${listed(functions.map(codeSpan), MOST_FUNCTIONS)}.`} />
              )}
            </span>
            <CopyButton text={() => command} className="button quiet" />
          </>
        )}
      </Capped>
    </section>
  );
}
