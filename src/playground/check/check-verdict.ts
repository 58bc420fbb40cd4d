import type { FunctionReport } from '../../check/port/report.ts';
import type { Verdict } from '../run/verdict.ts';
import type { CheckOutcome, Pane } from './check-panes.ts';

export const isImitated = (panes: Pane[]): boolean =>
  panes.some(({ language, place }) => language === 'clojure' && place === 'browser');

export const differingCount = ({ differences }: FunctionReport): number =>
  differences.reduce((sum, { count }) => sum + count, 0);

const namesOf = (functions: FunctionReport[]): string => functions.map(({ name }) => name).join(', ');

export function checkVerdict(outcome: CheckOutcome, panes: Pane[]): Verdict {
  if ('problem' in outcome) return { word: 'Not compared', detail: outcome.problem };
  const { functions } = outcome.report;
  const [same = [], different = [], skipped = []] = ['same', 'different', 'skipped'].map((verdict) =>
    functions.filter((each) => each.verdict === verdict),
  );
  if (different.length > 0) {
    const counts = different.map((each) => `${each.name} differs on ${differingCount(each)} of ${each.inputs} inputs.`);
    const qualifier = isImitated(panes) ? 'but unconfirmed: Clojure did not run on the JVM.' : undefined;
    return { word: 'Different', qualifier, detail: counts.join(' ') };
  }
  if (same.length === 0) {
    const none = 'The left side has no function. Write one on each side, with the same name.';
    return { word: 'Not compared', detail: functions.length > 0 ? 'No function could be checked.' : none };
  }
  const inputs = same.reduce((sum, each) => sum + each.inputs, 0);
  return {
    word: 'Same',
    qualifier: skipped.length > 0 ? `apart from ${namesOf(skipped)}, which could not be checked.` : undefined,
    detail: `${namesOf(same)} agreed on ${inputs} inputs, which is evidence and not proof.${isImitated(panes) ? ' Clojure did not run on the JVM.' : ''}`,
  };
}
