import type { ReactElement } from 'react';
import type { RunSettings } from '../catalog/card.ts';

/** What a card gives both programs. */
export function Given({ run: { args, stdin, env } }: { run: RunSettings }): ReactElement | undefined {
  const given = [
    ['Arguments', args?.join(' ')],
    [
      'Environment',
      Object.entries(env ?? {})
        .map(([name, value]) => `${name}=${value}`)
        .join(' '),
    ],
    ['Standard input', stdin?.trimEnd().replaceAll('\n', ' ⏎ ')],
  ].filter(([, text]) => text);
  return given.length === 0 ? undefined : (
    <p className="actions">
      {given.map(([name, text]) => (
        <span key={name}>
          <span className="label">{name}</span> <code>{text}</code>
        </span>
      ))}
    </p>
  );
}
