import { type ReactElement, type ReactNode, useEffect, useEffectEvent, useMemo, useState } from 'react';
import { languages } from '../catalog/languages.ts';
import { CopyButton } from '../ui/CopyButton.tsx';
import { Icon } from '../ui/Icon.tsx';
import { ConfirmLocal } from './ConfirmLocal.tsx';
import type { Editable } from './drafts/use-programs.ts';
import { type Abilities, type Place, placesFor, usualPlace } from './run/places.ts';
import { useRun } from './run/use-run.ts';
import type { Runners } from './run/use-runners.ts';
import { verdictOf } from './run/verdict.ts';
import { SidePane } from './SidePane.tsx';
import { encodeFragment, fitsInLink, LINK_LIMIT_BYTES, type SharedCode } from './share-link.ts';
import type { Subject } from './subject.ts';
import { type Standing, VerdictBar } from './VerdictBar.tsx';

interface Props {
  subject: Subject;
  programs: [Editable, Editable];
  runners: Runners;
  /** For the target's header. */
  trapSwitch?: ReactNode;
}

function useRunShortcut(onPress: () => void): void {
  const press = useEffectEvent(onPress);
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
      // Captured, since Monaco would insert a line.
      event.preventDefault();
      event.stopPropagation();
      if (!event.repeat) press();
    };
    addEventListener('keydown', onKey, true);
    return () => removeEventListener('keydown', onKey, true);
  }, []);
}

export function Workbench({ subject, programs: [source, target], runners, trapSwitch }: Props): ReactElement {
  const { card, sides } = subject;
  const run = useRun(subject, runners);
  const [chosen, setChosen] = useState<(Place | undefined)[]>([undefined, undefined]);
  const [trust, setTrust] = useState<'trusted' | 'unasked' | 'asking'>(subject.isForeign ? 'unasked' : 'trusted');

  const plansWith = (abilities: Abilities): { code: string; place: Place }[] =>
    sides.map((side, index) => {
      const { code } = index === 0 ? source : target;
      return { code, place: chosen[index] ?? usualPlace(side, code, abilities) };
    });
  const plans = plansWith(runners);

  async function start(): Promise<void> {
    const current = plansWith(runners.isKnown ? runners : await runners.refresh());
    if (trust !== 'trusted' && current.some(({ place }) => place === 'local')) setTrust('asking');
    else run.start(current);
  }
  useRunShortcut(() => void start());

  function onAnswer(answer: string): void {
    setTrust(answer === 'local' ? 'trusted' : 'unasked');
    if (answer === 'local') run.start(plans);
    if (answer !== 'browser') return;
    setChosen(['browser', 'browser']);
    run.start(plans.map(({ code }) => ({ code, place: 'browser' })));
  }

  const [from, to] = [sides[0].language, sides[1].language];
  const [left, right] = run.sides.map(({ result }) => result);
  const mode = card?.compare ?? 'values';
  const finished = useMemo(
    () => left && right && verdictOf({ ...left, language: from }, { ...right, language: to }, mode),
    [left, right, from, to, mode],
  );
  const isRunning = run.sides.some(({ progress }) => progress);
  const isStale = run.sides.some(({ code }, index) => code !== plans[index]?.code);
  const verdict = isStale ? undefined : finished;
  const standing: Standing = isRunning ? 'running' : isStale ? 'stale' : run.sides.length > 0 ? 'stopped' : 'idle';
  const editorSize: Record<string, number> = {
    '--lines': Math.max(...plans.map(({ code }) => code.split('\n').length)),
  };
  const onComputer = sides.filter((_, index) => plans[index]?.place === 'local');
  const shared: SharedCode = { from, to, source: source.code, target: target.code, card: card?.id };

  return (
    <div className="workbench">
      <div className="run-bar">
        <button type="button" className="button primary" title="Ctrl+Enter, or ⌘+Enter" onClick={() => void start()}>
          <Icon name="play" />
          Run
        </button>
        {/* Not `disabled`, which would drop the keyboard's focus. */}
        <button type="button" className="button" aria-disabled={!isRunning} onClick={isRunning ? run.stop : undefined}>
          Stop
        </button>
        <VerdictBar verdict={verdict} standing={standing} />
        {fitsInLink(shared) ? (
          <CopyButton
            label="Share"
            icon="link"
            title="Copy a link that holds both programs"
            text={async () => new URL(`playground/${await encodeFragment(shared)}`, runners.root).href}
          />
        ) : (
          <span className="muted">Too large to share: a link holds {LINK_LIMIT_BYTES / 1000} kB.</span>
        )}
      </div>
      <div className="sides" style={editorSize}>
        {sides.map((side, index) => (
          <SidePane
            key={index}
            name={index === 0 ? 'Source' : 'Target'}
            side={side}
            draft={index === 0 ? source : target}
            run={run.sides[index]}
            mark={verdict?.marks?.[index]}
            place={plans[index]?.place ?? 'browser'}
            onPlace={(place) => setChosen(chosen.with(index, place))}
            runners={runners}
          >
            {index === 1 && trapSwitch}
          </SidePane>
        ))}
      </div>
      {trust === 'asking' && (
        <ConfirmLocal
          names={onComputer.map(({ language }) => languages[language].name)}
          origin={subject.own ? 'a link or a file' : 'a link'}
          hasBrowser={onComputer.every(({ language }) => placesFor(language, runners).includes('browser'))}
          onAnswer={onAnswer}
        />
      )}
    </div>
  );
}
