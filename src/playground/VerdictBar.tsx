import type { ReactElement } from 'react';
import type { Verdict } from './run/verdict.ts';

export type Standing = 'idle' | 'running' | 'stopped' | 'stale';

const WAITING: Record<Standing, string> = {
  idle: 'Run both sides to compare what they print.',
  running: 'Running…',
  stopped: 'Stopped.',
  stale: 'Edited since the last run.',
};

export function VerdictBar({ verdict, standing }: { verdict?: Verdict; standing: Standing }): ReactElement {
  return (
    <p className="verdict" role="status" aria-label="Verdict" data-word={verdict?.word}>
      {verdict ? (
        <>
          <strong>
            {verdict.word}
            {verdict.qualifier ? ',' : '.'}
          </strong>{' '}
          {[verdict.qualifier, verdict.detail].filter(Boolean).join(' ')}
        </>
      ) : (
        WAITING[standing]
      )}
    </p>
  );
}
