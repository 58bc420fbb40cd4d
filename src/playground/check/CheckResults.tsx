import './check.css';
import type { ReactElement } from 'react';
import { cardPath } from '../../catalog/card.ts';
import { languages } from '../../catalog/languages.ts';
import { type FunctionReport, kindLabels } from '../../check/port/report.ts';
import { Icon } from '../../ui/Icon.tsx';
import { Progress } from '../OutputPanel.tsx';
import type { Pane } from './check-panes.ts';
import { differingCount, isImitated } from './check-verdict.ts';
import type { CheckRun } from './use-check.ts';

/** The page has none of the command's flags, so advice to use one is left out. */
const withoutFlags = (reason: string): string => reason.replace(/; [^;]* ?--[a-z][^;]*$/, '');

function summaryOf(report: FunctionReport): string {
  const { verdict, reason = '', inputs, returned, failed } = report;
  if (verdict === 'skipped') return `Skipped: ${withoutFlags(reason)}.`;
  const outcome =
    verdict === 'same' ? `Agreed on ${inputs} inputs.` : `Differs on ${differingCount(report)} of ${inputs} inputs.`;
  return `${outcome} Both sides returned on ${returned}${failed > 0 ? `, and both failed on ${failed}` : ''}.`;
}

function Differences({ report, panes }: { report: FunctionReport; panes: [Pane, Pane] }): ReactElement {
  const [from, to] = panes.map(({ language }) => language);
  const [source, target] = from === to ? ['Left', 'Right'] : panes.map(({ language }) => languages[language].name);
  return (
    <table aria-label={`Calls of ${report.name} that differ`}>
      <thead>
        <tr>
          {['Call', source, target, 'Why'].map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {report.differences.map(({ kind, call, original, port, count, card, cause }, index) => (
          <tr key={index}>
            <td>
              <code>{call}</code>
            </td>
            <td data-label={source}>
              <code>{original}</code>
            </td>
            <td data-label={target}>
              <code>{port}</code>
            </td>
            <td>
              {cause && card && (
                <a href={`./${cardPath({ id: card, category: '' })}?from=${from}&to=${to}`}>{cause.title}</a>
              )}
              <span className="muted">
                {[`On ${count} of the inputs`, kindLabels[kind], isImitated(panes) && 'unconfirmed on the JVM']
                  .filter(Boolean)
                  .join(', ')}
              </span>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function CheckResults({ run: { panes, progress, outcome } }: { run: CheckRun }): ReactElement | null {
  if (typeof progress === 'object' && progress.kind === 'downloading') return <Progress progress={progress} />;
  if (!outcome || ('problem' in outcome ? !outcome.detail : outcome.report.functions.length === 0)) return null;
  return (
    <section className="check-results panel" aria-label="Check results">
      {'problem' in outcome ? (
        <pre>{outcome.detail}</pre>
      ) : (
        outcome.report.functions.map((report, index) => (
          <div key={index} data-verdict={report.verdict}>
            <p>
              {report.verdict !== 'skipped' && <Icon name={report.verdict === 'same' ? 'check' : 'trap'} />}
              <code>{report.name}</code> {[summaryOf(report), ...report.notes.map(withoutFlags)].join(' ')}
            </p>
            {report.differences.length > 0 && <Differences report={report} panes={panes} />}
          </div>
        ))
      )}
    </section>
  );
}
