import { type ReactElement, type ReactNode, useEffect, useEffectEvent, useMemo, useState } from 'react';
import { languages } from '../catalog/languages.ts';
import { CopyButton } from '../ui/CopyButton.tsx';
import { Icon } from '../ui/Icon.tsx';
import type { Pane } from './check/check-panes.ts';
import { checkVerdict } from './check/check-verdict.ts';
import { CheckResults } from './check/CheckResults.tsx';
import { useCheck } from './check/use-check.ts';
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

type Action = 'run' | 'check';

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
  const check = useCheck(runners);
  const [action, setAction] = useState<Action>('run');
  const [chosen, setChosen] = useState<(Place | undefined)[]>([undefined, undefined]);
  const [trust, setTrust] = useState<'trusted' | 'unasked' | 'asking'>(subject.isForeign ? 'unasked' : 'trusted');

  function plansWith(abilities: Abilities): [Pane, Pane] {
    const planOf = (index: 0 | 1, { code }: Editable): Pane => ({
      language: sides[index].language,
      code,
      place: chosen[index] ?? usualPlace(sides[index], code, abilities),
    });
    return [planOf(0, source), planOf(1, target)];
  }
  const plans = plansWith(runners);

  function begin(wanted: Action, panes: [Pane, Pane]): void {
    if (wanted === 'run') {
      check.clear();
      run.start(panes);
    } else {
      run.stop();
      check.start(panes);
    }
  }

  async function start(wanted: Action): Promise<void> {
    setAction(wanted);
    const current = plansWith(runners.isKnown ? runners : await runners.refresh());
    if (trust !== 'trusted' && current.some(({ place }) => place === 'local')) setTrust('asking');
    else begin(wanted, current);
  }
  useRunShortcut(() => void start(card?.isPhrase ? 'check' : 'run'));

  function onAnswer(answer: string): void {
    setTrust(answer === 'local' ? 'trusted' : 'unasked');
    if (answer === 'local') begin(action, plans);
    if (answer !== 'browser') return;
    setChosen(['browser', 'browser']);
    begin(action, [
      { ...plans[0], place: 'browser' },
      { ...plans[1], place: 'browser' },
    ]);
  }

  const [from, to] = [sides[0].language, sides[1].language];
  const [left, right] = run.sides.map(({ result }) => result);
  const mode = card?.compare ?? 'values';
  const finished = useMemo(
    () => left && right && verdictOf({ ...left, language: from }, { ...right, language: to }, mode),
    [left, right, from, to, mode],
  );
  const checked = check.current;
  const latest = checked?.panes ?? run.sides;
  const busy = checked?.progress ? 'checking' : run.sides.some(({ progress }) => progress) && 'running';
  const isStale = latest.some(({ code }, index) => code !== plans[index]?.code);
  const verdict = isStale
    ? undefined
    : checked
      ? checked.outcome && checkVerdict(checked.outcome, checked.panes)
      : finished;
  const standing: Standing =
    busy || (isStale ? 'stale' : latest.length > 0 ? 'stopped' : card?.isPhrase ? 'unchecked' : 'idle');
  const buttonFor = (each: Action): { className: string; title?: string; onClick: () => void } => ({
    ...((each === 'check') === Boolean(card?.isPhrase)
      ? { className: 'button primary', title: 'Ctrl+Enter, or ⌘+Enter' }
      : { className: 'button' }),
    onClick: () => void start(each),
  });
  const editorSize: Record<string, number> = {
    '--lines': Math.max(...plans.map(({ code }) => code.split('\n').length)),
  };
  const onComputer = sides.filter((_, index) => plans[index]?.place === 'local');
  const shared: SharedCode = { from, to, source: source.code, target: target.code, card: card?.id };

  return (
    <div className="workbench">
      <div className="run-bar">
        <button type="button" {...buttonFor('run')}>
          <Icon name="play" />
          Run
        </button>
        <button type="button" {...buttonFor('check')}>
          <Icon name="check" />
          Check
        </button>
        {/* Not `disabled`, which would drop the keyboard's focus. */}
        <button
          type="button"
          className="button"
          aria-disabled={!busy}
          onClick={busy ? (checked ? check : run).stop : undefined}
        >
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
      {checked && <CheckResults run={checked} />}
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
