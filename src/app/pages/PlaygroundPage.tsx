import { type ReactElement, useCallback } from 'react';
import { Playground } from '../../playground/Playground.tsx';
import { useSite } from '../site-context.ts';

export default function PlaygroundPage({ starter }: { starter?: string }): ReactElement {
  const { ready, selection, params, hash, navigate } = useSite();
  const replaceAddress = useCallback((to: string) => navigate(to, { replace: true }), [navigate]);
  if (ready)
    return (
      <Playground pair={selection} params={params} hash={hash} starter={starter} replaceAddress={replaceAddress} />
    );
  return (
    <div className="playground stack">
      <h1>Playground</h1>
      <noscript>The playground needs JavaScript. Every card shows its programs and their output without it.</noscript>
    </div>
  );
}
