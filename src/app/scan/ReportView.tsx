import { type ReactElement, useCallback, useLayoutEffect } from 'react';
import { JSON_START, jsonEnd, jsonOfFile } from '../../scan/report/json.ts';
import { reportMarkdown } from '../../scan/report/markdown.ts';
import { printable } from '../../scan/report/text.ts';
import type { Spot } from '../../scan/report/trap-groups.ts';
import { cautionSentence, coveredPercent, trapCounts } from '../../scan/report/wording.ts';
import { download } from '../../ui/download.ts';
import { Icon } from '../../ui/Icon.tsx';
import { Link } from '../Link.tsx';
import { Capped } from './Capped.tsx';
import { CheckStep } from './CheckStep.tsx';
import type { Given } from './input.ts';
import { Idioms, Libraries, Uncovered } from './Lists.tsx';
import type { ScanResult } from './run-scan.ts';
import { SourceView, type View, viewOf } from './SourceView.tsx';
import { TrapList } from './TrapList.tsx';
import { ReportName, usePlace } from './use-place.ts';

/** While the next scan runs, the report on show is for other code or another target. */
export function Downloads({ result, isStale }: { result: ScanResult; isStale: boolean }): ReactElement {
  const { files, report, details } = result;
  const name = `porting-report-${report.target}`;
  const json = (): Blob =>
    new Blob([JSON_START, ...files.flatMap((file, index) => [...jsonOfFile(file, index)]), jsonEnd(report, details)]);
  return (
    <div className="actions">
      <button
        type="button"
        className="button"
        disabled={isStale}
        onClick={() => download(`${name}.md`, reportMarkdown(report, details), 'text/markdown')}
      >
        <Icon name="download" />
        <span className="unseen">Download </span>Markdown
      </button>
      <button
        type="button"
        className="button"
        disabled={isStale}
        onClick={() => download(`${name}.json`, json(), 'application/json')}
      >
        <Icon name="download" />
        <span className="unseen">Download </span>JSON
      </button>
    </div>
  );
}

function Totals({ result: { report } }: { result: ScanResult }): ReactElement {
  const { sure, possible } = trapCounts(report.traps);
  const { idioms, libraries } = report;
  const tiles = [
    ['traps', sure, sure === 1 ? 'sure trap' : 'sure traps', sure > 0],
    ['traps', possible, possible === 1 ? 'possible trap' : 'possible traps'],
    ['source', report.lines, report.lines === 1 ? 'line' : 'lines'],
    ['idioms', idioms.length, idioms.length === 1 ? 'idiom' : 'idioms'],
    ['libraries', libraries.length, libraries.length === 1 ? 'library' : 'libraries'],
    ['no-card', report.uses > 0 ? `${coveredPercent(report)}%` : '–', 'has a card'],
  ] as const;
  return (
    <nav className="totals" aria-label="In this report">
      {tiles.map(([part, figure, label, warns]) => (
        <Link key={label} to={`scan/#${part}`} className={warns ? 'panel warns' : 'panel'}>
          <strong>{figure.toLocaleString('en')}</strong> {label}
        </Link>
      ))}
    </nav>
  );
}

function firstView({ report, files }: ScanResult): View {
  const spot = report.traps[0]?.spots[0] ?? report.idioms[0]?.first;
  return viewOf(spot?.file ?? files.findIndex(({ lines }) => lines.length > 0), spot?.finding);
}

/** The listing's view, kept as positions so that it holds for the same code scanned again. */
function useView(result: ScanResult): [View, (view: View) => void] {
  const { files } = result;
  const [kept, keep] = usePlace<string>('view', '');
  const setView = useCallback(
    ({ file, page, finding }: View) => keep([file, page, finding ? files[file]?.findings.indexOf(finding) : -1].join()),
    [files, keep],
  );
  const [file = 0, page = 0, finding = -1] = kept.split(',').map(Number);
  return [kept ? { file, page, finding: files[file]?.findings[finding] } : firstView(result), setView];
}

/** After a reload, the report is drawn too late for the page's own return to where the reader was. */
function scrollBack(given: Given): void {
  if (given.scroll) scrollTo(0, given.scroll);
  delete given.scroll;
}

function Parts({ result }: { result: ScanResult }): ReactElement {
  const [view, setView] = useView(result);
  const { report } = result;
  const { notices } = report;
  const caution = cautionSentence(report);
  useLayoutEffect(() => scrollBack(result.given), [result]);

  function show({ file, finding }: Spot): void {
    setView(viewOf(file, finding));
    document.getElementById('source')?.scrollIntoView();
    document.querySelector<HTMLElement>('#source .listing')?.focus({ preventScroll: true });
  }

  const problems = notices.length > 0 && (
    <section className="notice" aria-label="Problems in the input">
      <Capped name="notices" items={notices} first={5} className="problems">
        {({ path, line, message }) => (
          <>
            <span className="quoted">{printable(line ? `${path}:${line}` : path)}</span> {printable(message)}
          </>
        )}
      </Capped>
    </section>
  );
  if (result.files.every(({ error }) => error)) return <>{problems}</>;
  return (
    <>
      {caution && <p className="notice">{caution}</p>}
      <Totals result={result} />
      {problems}
      <TrapList result={result} show={show} />
      <SourceView result={result} view={view} setView={setView} />
      <Idioms result={result} show={show} />
      <Libraries result={result} />
      <Uncovered result={result} show={show} />
      {report.uses > 0 && <CheckStep report={report} />}
    </>
  );
}

export function ReportView({ result }: { result: ScanResult }): ReactElement {
  const name = `${result.given.id} ${result.report.target}`;
  return (
    <ReportName key={name} value={name}>
      <Parts result={result} />
    </ReportName>
  );
}
