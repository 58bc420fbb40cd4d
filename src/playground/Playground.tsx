import './playground.css';
import { type ReactElement, useEffect, useMemo, useState } from 'react';
import { type RunSettings, trapFor } from '../catalog/card.ts';
import { languages, type Pair } from '../catalog/languages.ts';
import { Icon } from '../ui/Icon.tsx';
import { DraftList } from './DraftList.tsx';
import { RuntimeList } from './RuntimeList.tsx';
import { useRunners } from './run/use-runners.ts';
import { isShareFragment } from './share-link.ts';
import { cardSubject, linkSubject } from './subject.ts';
import { type Opened, useOpened } from './use-opened.ts';
import { Workbench } from './Workbench.tsx';

interface Props {
  pair: Pair;
  params: URLSearchParams;
  hash: string;
  /** The card to open when the address names none. */
  starter?: string;
  /** Changes the address without adding to the history. */
  replaceAddress: (to: string) => void;
}

/** A link's own pair, until the site's picker has caught up with it. From then on the picker rules. */
function useShownPair(link: Opened['link'], pair: Pair, replaceAddress: Props['replaceAddress']): Pair {
  const [caughtUp, setCaughtUp] = useState<Opened['link']>();
  if (link && caughtUp !== link && link.shared.from === pair.from && link.shared.to === pair.to) setCaughtUp(link);
  useEffect(() => {
    if (link?.hash === location.hash)
      replaceAddress(`playground/?from=${link.shared.from}&to=${link.shared.to}${link.hash}`);
  }, [link, replaceAddress]);
  return link && caughtUp !== link ? link.shared : pair;
}

function Given({ run: { args, stdin, env } }: { run: RunSettings }): ReactElement | undefined {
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

export function Playground({ pair: picked, params, hash, starter, replaceAddress }: Props): ReactElement {
  const runners = useRunners();
  const opened = useOpened(isShareFragment(hash) ? hash : '', params.get('card') ?? starter, starter);
  const { card, link, problem } = opened ?? {};
  const { from, to } = useShownPair(link, picked, replaceAddress);
  const wantsTrap = params.has('trap');
  const subject = useMemo(
    () => (link ? linkSubject(link.hash, link.shared, card, { from, to }) : cardSubject(card, { from, to }, wantsTrap)),
    [link, card, from, to, wantsTrap],
  );
  if (!opened) return <h1 className="unseen">Playground</h1>;

  const lacking = [from, to].filter((language) => !link && card && !card.programs[language]);
  const trapSwitch = !link && trapFor(card, { from, to }) && (
    <button
      type="button"
      className="button quiet trap-switch"
      aria-pressed={wantsTrap}
      title="The obvious translation, which gives another answer"
      onClick={() => replaceAddress(`playground/?card=${card?.id}${wantsTrap ? '' : '&trap=1'}`)}
    >
      <Icon name="trap" />
      Try the trap
    </button>
  );
  return (
    <div className="playground stack">
      <header>
        <h1>Playground</h1>
        {link && <span className="muted">Code from a link. Nothing runs until you press Run.</span>}
        {card && <a href={`./${card.path}?from=${from}&to=${to}`}>{card.title}</a>}
      </header>
      {problem && (
        <p className="notice" role="alert">
          {problem} Your drafts are untouched.
        </p>
      )}
      {lacking.length > 0 && (
        <p className="notice">
          This card has no {lacking.map((language) => languages[language].name).join(' or ')} yet. Write your own, and
          Run compares it.
        </p>
      )}
      {card?.run && <Given run={card.run} />}
      <Workbench
        key={subject.sides.map(({ slot }) => slot).join()}
        subject={subject}
        runners={runners}
        trapSwitch={trapSwitch}
      />
      <footer>
        <DraftList />
        <RuntimeList shown={[from, to]} runners={runners} />
      </footer>
    </div>
  );
}
