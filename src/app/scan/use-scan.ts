import { useEffect, useState } from 'react';
import type { LanguageId } from '../../catalog/languages.ts';
import type { Given, Input } from './input.ts';
import { runScan, type ScanResult } from './run-scan.ts';

interface Scan {
  given: Given;
  give: (given: Given) => void;
  /** The last one finished, which stays on show while the next is made. */
  result: ScanResult | undefined;
  failure: string | undefined;
  /** How many files are done, while a scan runs. */
  done: number | undefined;
}

/** Outlives the page, so that the report is still there after a visit to a card. */
const kept: { given: Given; result?: ScanResult } = { given: { id: 0, text: '', inputs: [] } };

export function useScan(target: LanguageId): Scan {
  const [given, give] = useState(kept.given);
  const [result, setResult] = useState(kept.result);
  const [run, setRun] = useState<{ inputs: Input[]; done?: number; failure?: string }>();
  const { inputs } = given;
  const isCurrent = inputs.length === 0 || (result?.given === given && result.report.target === target);

  useEffect(() => {
    Object.assign(kept, { given, result: inputs.length > 0 ? result : undefined });
  }, [given, inputs, result]);

  useEffect(() => {
    if (isCurrent) return undefined;
    const stopper = new AbortController();
    const { signal } = stopper;
    runScan(given, target, signal, (done) => setRun({ inputs, done })).then(
      (finished) => signal.aborted || setResult(finished),
      (error: Error) => signal.aborted || setRun({ inputs, failure: error.message }),
    );
    return () => stopper.abort();
  }, [given, inputs, target, isCurrent]);

  const { done = 0, failure } = run?.inputs === inputs && !isCurrent ? run : {};
  return {
    given,
    give(next) {
      give(next);
      if (next.inputs.length === 0) setResult(undefined);
    },
    result: failure ? undefined : result,
    failure,
    done: isCurrent || failure ? undefined : done,
  };
}
