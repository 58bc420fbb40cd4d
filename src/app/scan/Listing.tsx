import { type KeyboardEvent, memo, type ReactElement, useEffect, useMemo, useRef } from 'react';
import type { FileScan, Finding } from '../../scan/finding.ts';
import { maskLines } from '../../scan/input/mask.ts';
import { annotate, markOf } from './annotate.ts';

export const PAGE_LINES = 1000;

interface LineProps {
  label: string;
  /** The number of the notebook's cell that starts here. */
  cell: number | undefined;
  text: string;
  mask: string;
  findings: Finding[];
  chosen: Finding | undefined;
  choose: (finding: Finding) => void;
}

const Line = memo(function Line({ label, cell, text, mask, findings, chosen, choose }: LineProps): ReactElement {
  return (
    <div className="line" data-number={label} data-cell={cell} data-chosen={chosen && ''}>
      {annotate(text, mask, findings).map(({ runs, finding }, index) => {
        const code = runs.map((run, at) => (
          <span key={at} className={run.colour || undefined}>
            {run.text}
          </span>
        ));
        if (!finding) return code;
        const kind = finding.trap ? `${finding.trap} trap` : finding.card ? 'idiom' : 'no card';
        return (
          <button
            key={index}
            type="button"
            tabIndex={-1}
            data-kind={kind}
            title={`${finding.construct}: ${kind}`}
            aria-pressed={finding === chosen}
            onClick={() => choose(finding)}
          >
            {code}
          </button>
        );
      })}
    </div>
  );
});

interface Props {
  file: FileScan;
  page: number;
  chosen: Finding | undefined;
  choose: (finding: Finding) => void;
}

const none: Finding[] = [];
const steps: Record<string, [unit: 'mark' | 'line', by: number]> = {
  ArrowRight: ['mark', 1],
  ArrowLeft: ['mark', -1],
  ArrowDown: ['line', 1],
  ArrowUp: ['line', -1],
};

/** One page of a file, with its findings marked. It is one tab stop, within which the arrow keys choose a finding. */
export function Listing({ file, page, chosen, choose }: Props): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const masks = useMemo(() => maskLines(file.lines.join('\n')), [file]);
  const { inOrder, byLine } = useMemo(() => {
    const inOrder = file.findings.toSorted(
      (a, b) => markOf(a).line - markOf(b).line || markOf(a).column - markOf(b).column,
    );
    const byLine: Finding[][] = [];
    for (const finding of inOrder) (byLine[markOf(finding).line] ??= []).push(finding);
    return { inOrder, byLine };
  }, [file]);

  useEffect(() => {
    const line = box.current?.querySelector<HTMLElement>('[data-chosen]');
    if (!box.current || !line) return box.current?.scrollTo(0, 0);
    const { scrollTop, clientHeight } = box.current;
    // Only the listing scrolls: scrollIntoView would move the page too.
    if (line.offsetTop < scrollTop || line.offsetTop > scrollTop + clientHeight - line.offsetHeight) {
      box.current.scrollTop = line.offsetTop - clientHeight / 3;
    }
    const left = line.querySelector<HTMLElement>('[aria-pressed=true]')?.offsetLeft ?? 0;
    const { scrollLeft, clientWidth } = box.current;
    if (left < scrollLeft || left > scrollLeft + clientWidth - 40) box.current.scrollLeft = left - clientWidth / 2;
  }, [chosen, file, page]);

  function move(event: KeyboardEvent): void {
    const [unit, by = 0] = steps[event.key] ?? [];
    if (!unit || event.altKey || event.metaKey) return;
    const chosenLine = chosen && markOf(chosen).line;
    let at = chosen ? inOrder.indexOf(chosen) + by : 0;
    while (unit === 'line' && inOrder[at] && byLine[chosenLine ?? 0]?.includes(inOrder[at] as Finding)) at += by;
    const next = inOrder[at];
    if (!next) return;
    event.preventDefault();
    box.current?.focus({ preventScroll: true });
    choose(next);
  }

  const from = page * PAGE_LINES;
  return (
    <div
      ref={box}
      className="code listing"
      role="group"
      aria-label="Annotated source"
      aria-describedby="listing-keys"
      tabIndex={0}
      onKeyDown={move}
    >
      <div>
        {file.lines.slice(from, from + PAGE_LINES).map((text, index) => {
          const line = from + index + 1;
          const origin = file.origins?.[line - 1];
          return (
            <Line
              key={line}
              label={String(origin?.cellLine ?? line)}
              cell={origin?.cellLine === 1 ? origin.cell : undefined}
              text={text}
              mask={masks[line - 1] ?? ''}
              findings={byLine[line] ?? none}
              chosen={chosen && markOf(chosen).line === line ? chosen : undefined}
              choose={choose}
            />
          );
        })}
      </div>
    </div>
  );
}
