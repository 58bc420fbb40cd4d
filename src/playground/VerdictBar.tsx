import type { ReactElement } from 'react';
import type { Verdict } from './run/verdict.ts';

export type Standing = 'idle' | 'unchecked' | 'checking' | 'running' | 'stopped' | 'stale';

const WAITING: Record<Standing, string> = {
  idle: 'Run compares what both sides print. Check calls their functions on generated inputs.',
  unchecked: 'Check calls both functions on generated inputs.',
  checking: 'Checking…',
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
