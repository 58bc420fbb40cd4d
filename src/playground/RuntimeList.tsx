import { type ReactElement, useEffect, useState } from 'react';
import { type LanguageId, languages } from '../catalog/languages.ts';
import { CAVEATS } from '../runtimes/browser-limits.ts';
import { isKeptOffline, keepOffline } from '../runtimes/download.ts';
import { DEFAULT_LIMITS } from '../running/limits.ts';
import { filesFor, isRuntimeId, type RuntimeEntry, type RuntimeId } from '../runtimes/manifest.ts';
import { Icon } from '../ui/Icon.tsx';
import { megabytes } from './megabytes.ts';
import type { Runners } from './run/use-runners.ts';

const NOT_KEPT = 'Downloaded, but this browser did not keep it: its storage is blocked or full.';

function KeepOffline({ id, entry, runners }: { id: RuntimeId; entry: RuntimeEntry; runners: Runners }): ReactElement {
  const { root, browser } = runners;
  /** Bytes so far, or how it ended. */
  const [state, setState] = useState<number | { isKept: boolean; problem?: string }>({ isKept: false });

  useEffect(() => {
    void isKeptOffline(root, entry.files).then((isKept) => isKept && setState({ isKept }));
    // What is here already costs no download, so it can start before Run is pressed.
    void isKeptOffline(root, filesFor(entry, '')).then((isHere) =>
      isHere ? browser.warm(id).catch(() => {}) : undefined,
    );
  }, [root, browser, id, entry]);

  function keep(): void {
    setState(0);
    keepOffline(root, entry.files, setState).then(
      (isKept) => setState({ isKept, problem: isKept ? undefined : NOT_KEPT }),
      (error: Error) => setState({ isKept: false, problem: error.message }),
    );
  }

  if (typeof state === 'number')
    return <progress aria-label={`Download of ${entry.engine}`} value={state} max={entry.size} />;
  if (state.isKept) {
    return (
      <span className="kept">
        <Icon name="check" /> Works offline
      </span>
    );
  }
  return (
    <>
      <button type="button" className="button" onClick={keep}>
        <Icon name="download" />
        Keep {languages[id].name} offline · {megabytes(entry.size)}
      </button>
      {state.problem && <p role="alert">{state.problem}</p>}
    </>
  );
}

export function RuntimeList({ shown, runners }: { shown: LanguageId[]; runners: Runners }): ReactElement {
  return (
    <section aria-labelledby="runtimes-title">
      <h2 id="runtimes-title">What runs the code</h2>
      <ul className="runtimes">
        {[...new Set(shown)].map((id) => {
          const entry = isRuntimeId(id) ? runners.manifest?.runtimes[id] : undefined;
          return (
            <li key={id}>
              <p>
                <strong>{languages[id].name}</strong>{' '}
                <span className="muted">
                  {isRuntimeId(id) ? (entry?.missing ?? CAVEATS[id]) : 'Does not run in a browser.'}
                </span>
              </p>
              {isRuntimeId(id) && entry && !entry.missing && <KeepOffline id={id} entry={entry} runners={runners} />}
            </li>
          );
        })}
      </ul>
      <p className="muted">
        {runners.local === 'ready' && 'Every language can also run on this computer, with your rights. '}
        {runners.local === 'locked' && 'To run code on this computer too, open the address that the server printed. '}
        In the browser a program has no access to the network, this page or your files. A run may take{' '}
        {DEFAULT_LIMITS.timeMs / 1000} s and print {DEFAULT_LIMITS.outputBytes / 1000} kB.
      </p>
    </section>
  );
}
