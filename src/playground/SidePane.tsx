import { type ReactElement, type ReactNode, useMemo } from 'react';
import { languages } from '../catalog/languages.ts';
import type { Span } from '../compare/value.ts';
import { CopyButton } from '../ui/CopyButton.tsx';
import type { Editable } from './drafts/use-programs.ts';
import { Editor } from './editor/Editor.tsx';
import { OutputPanel } from './OutputPanel.tsx';
import { errorLines } from './run/error-lines.ts';
import { type Place, placesFor } from './run/places.ts';
import { recordedResult } from './run/run-side.ts';
import type { SideRun } from './run/use-run.ts';
import type { Runners } from './run/use-runners.ts';
import type { Side } from './subject.ts';

interface Props {
  name: 'Source' | 'Target';
  side: Side;
  draft: Editable;
  run?: SideRun;
  mark?: Span;
  place: Place;
  onPlace: (place: Place) => void;
  runners: Runners;
  /** More controls for the header. */
  children?: ReactNode;
}

export function SidePane({ name, side, draft, run, mark, place, onPlace, runners, children }: Props): ReactElement {
  const { language } = side;
  const { code, original } = draft;
  const isStale = run !== undefined && run.code !== code;
  const failure = isStale || run?.result?.origin === 'recorded' ? undefined : run?.result?.failure;
  const errors = useMemo(
    () => (failure ? errorLines(language, failure.kind, failure.message) : []),
    [language, failure],
  );
  const title = languages[language].name;

  return (
    <section className="side panel" aria-label={`${name}: ${title}`}>
      <header>
        <h2>
          {title} {original?.isEdited && <span className="edited">edited</span>}
        </h2>
        {children}
        {placesFor(language, runners).length > 1 && (
          <select
            className="button quiet"
            aria-label={`Where ${title} runs`}
            value={place}
            onChange={({ target }) => onPlace(target.value === 'local' ? 'local' : 'browser')}
          >
            <option value="browser">In the browser</option>
            <option value="local">On this computer</option>
          </select>
        )}
        {original && (
          <button
            type="button"
            className="button quiet"
            disabled={!original.isEdited && !original.undoReset}
            onClick={original.undoReset ?? original.reset}
          >
            {original.undoReset ? 'Undo reset' : 'Reset'}
          </button>
        )}
        <CopyButton className="button quiet" text={() => code} />
      </header>
      <Editor label={`${name} code`} language={language} code={code} errors={errors} onChange={draft.edit} />
      <OutputPanel
        label={`${name} output`}
        language={language}
        code={code}
        run={run ?? { code, stdout: '', stderr: '', result: recordedResult(side, code) }}
        isStale={isStale}
        mark={mark}
        runners={runners}
      />
    </section>
  );
}
