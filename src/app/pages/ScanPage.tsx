import '../listing/listing.css';
import '../card/card.css';
import '../scan/scan.css';
import '../scan/source.css';
import { memo, type ReactElement } from 'react';
import { languages } from '../../catalog/languages.ts';
import { counted } from '../../scan/report/text.ts';
import { certaintyCounts, sizeSentence } from '../../scan/report/wording.ts';
import { Intake } from '../scan/Intake.tsx';
import { scannedAmong } from '../scan/input.ts';
import { Downloads, ReportView } from '../scan/ReportView.tsx';
import { useScan } from '../scan/use-scan.ts';
import { useSite } from '../site-context.ts';

/** Progress changes many times a second, and the last report need not be drawn again each time. */
const Report = memo(ReportView);

function Introduction({ target }: { target: string }): ReactElement {
  return (
    <>
      <dl className="promises">
        <div>
          <dt>Traps first</dt>
          <dd>What will go wrong in the obvious {target}, by cause, with the phrase to write in your own names.</dd>
        </div>
        <div>
          <dt>Your code, annotated</dt>
          <dd>Each idiom leads to its card, and the cards make a reading list for your codebase.</dd>
        </div>
        <div>
          <dt>Libraries</dt>
          <dd>What people use in {target} for each of your imports and requirements.</dd>
        </div>
      </dl>
      <p className="muted">
        In a terminal, <code>phrasebook scan FOLDER</code> writes the same report.
      </p>
    </>
  );
}

export default function ScanPage(): ReactElement {
  const { from, to } = useSite().selection;
  const target = to === 'python' ? from : to;
  const { name } = languages[target];
  const { given, give, result, failure, done } = useScan(target);
  const total = scannedAmong(given.inputs).length;
  const summary =
    result && `Scanned ${sizeSentence(result.report)} Traps: ${certaintyCounts(result.report.traps) || 'none'}.`;
  return (
    <div className="stack scan">
      <header className="page-head">
        <div>
          <h1>Porting report: Python → {name}</h1>
          <p>See where a port would go wrong before you write it. Your code never leaves this browser.</p>
        </div>
        {result && <Downloads result={result} isStale={done !== undefined} />}
      </header>
      {from !== 'python' && (
        <p className="notice">The scanner reads only Python, so the report is for Python → {name}.</p>
      )}
      <Intake given={given} give={give} />
      <p role="status" className="unseen">
        {done === undefined ? summary : 'Scanning…'}
      </p>
      {done !== undefined && (total > 1 || !result) && (
        <p className="scanning">
          <progress aria-label="Files scanned" value={done || undefined} max={total} />
          {total > 1 ? `${done.toLocaleString('en')} of ${counted(total, 'file')}` : 'Scanning…'}
        </p>
      )}
      {failure && (
        <p className="notice" role="alert">
          The scanner could not run. {failure} Check the connection, then press Scan or reload the page.
        </p>
      )}
      {result ? <Report result={result} /> : total === 0 && <Introduction target={name} />}
    </div>
  );
}
