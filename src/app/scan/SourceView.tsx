import { type ReactElement, useCallback } from 'react';
import type { Finding } from '../../scan/finding.ts';
import { printable } from '../../scan/report/text.ts';
import { markOf } from './annotate.ts';
import { ChosenCard } from './ChosenCard.tsx';
import { Listing, PAGE_LINES } from './Listing.tsx';
import type { ScanResult } from './run-scan.ts';

/** What the listing shows. */
export interface View {
  file: number;
  page: number;
  finding?: Finding;
}

export const viewOf = (file: number, finding: Finding | undefined): View => ({
  file,
  finding,
  page: finding ? Math.floor((markOf(finding).line - 1) / PAGE_LINES) : 0,
});

interface Props {
  result: ScanResult;
  view: View;
  setView: (view: View) => void;
}

export function SourceView({ result: { files, data, report }, view, setView }: Props): ReactElement | null {
  const choose = useCallback((finding: Finding) => setView(viewOf(view.file, finding)), [setView, view.file]);
  const file = files[view.file];
  if (!file || file.lines.length === 0) return null;
  const { finding } = view;
  const pages = Math.ceil(file.lines.length / PAGE_LINES);

  function open(index: number): void {
    const findings = files[index]?.findings ?? [];
    setView(viewOf(index, findings.find(({ trap }) => trap) ?? findings[0]));
  }

  function nextTrap(): void {
    const findings = file?.findings ?? [];
    const later = findings.slice(finding ? findings.indexOf(finding) + 1 : 0);
    setView(
      viewOf(
        view.file,
        [...later, ...findings].find(({ trap }) => trap),
      ),
    );
  }

  return (
    <section id="source" className="stack part" aria-labelledby="source-heading">
      <div>
        <h2 id="source-heading">Your code</h2>
        <p id="listing-keys" className="muted">
          Traps are shaded, idioms are dotted, and a wavy line has no card. Choose one, or step with the arrow keys.
        </p>
      </div>
      <div className="source">
        <div className="panel">
          <header>
            {files.length > 1 ? (
              <select aria-label="File" value={view.file} onChange={({ target }) => open(Number(target.value))}>
                {files.map(
                  ({ path, lines }, index) =>
                    lines.length > 0 && (
                      <option key={index} value={index}>
                        {printable(path)}
                      </option>
                    ),
                )}
              </select>
            ) : (
              <span className="quoted">{printable(file.path)}</span>
            )}
            {pages > 1 && (
              <select
                aria-label="Lines"
                value={view.page}
                onChange={({ target }) => setView({ file: view.file, page: Number(target.value) })}
              >
                {Array.from({ length: pages }, (_, page) => (
                  <option key={page} value={page}>
                    {`${page * PAGE_LINES + 1}–${Math.min((page + 1) * PAGE_LINES, file.lines.length)}`}
                  </option>
                ))}
              </select>
            )}
            <button
              type="button"
              className="button quiet"
              disabled={!file.findings.some(({ trap }) => trap)}
              onClick={nextTrap}
            >
              Next trap
            </button>
          </header>
          <Listing file={file} page={view.page} chosen={finding} choose={choose} />
        </div>
        <section className="panel chosen" aria-label="Chosen card">
          {finding ? (
            <ChosenCard
              file={file}
              finding={finding}
              title={data.cards.find(({ id }) => id === finding.card)?.title}
              cause={data.causes.find(({ id }) => id === finding.risk?.cause)?.title}
              target={report.target}
              choose={choose}
            />
          ) : (
            <p className="muted">Choose a marked piece of code to see its card here.</p>
          )}
        </section>
      </div>
    </section>
  );
}
