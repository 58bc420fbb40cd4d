import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import { type LanguageId, languages } from '../catalog/languages.ts';
import type { Span } from '../compare/value.ts';
import { CAVEATS, warningAfterStop } from '../runtimes/browser-limits.ts';
import type { Phase } from '../runtimes/browser-runner.ts';
import { isRuntimeId } from '../runtimes/manifest.ts';
import { CopyButton } from '../ui/CopyButton.tsx';
import { download } from '../ui/download.ts';
import { Icon } from '../ui/Icon.tsx';
import { megabytes } from './megabytes.ts';
import { commandFor, fileNameOf } from './run/commands.ts';
import { errorIn } from './run/error-lines.ts';
import type { Result } from './run/run-side.ts';
import type { SideRun } from './run/use-run.ts';
import type { Runners } from './run/use-runners.ts';
import { scrollWithin } from './scroll-within.ts';

interface Props {
  label: string;
  language: LanguageId;
  /** As it is now, which may not be as it was run. */
  code: string;
  run: SideRun;
  /** The code has changed since. */
  isStale: boolean;
  mark?: Span;
  runners: Runners;
}

const PHASES = { starting: 'Starting', compiling: 'Compiling', running: 'Running' };
const FAILURES = { compile: 'Does not compile', runtime: 'Error', limit: 'Stopped' };

export function Progress({ progress }: { progress: Phase | string }): ReactElement {
  if (typeof progress === 'string') return <span>{progress}…</span>;
  if (progress.kind !== 'downloading') return <span>{PHASES[progress.kind]}…</span>;
  return (
    <span className="download">
      Downloading {megabytes(progress.total)}, once
      <progress aria-label="Download" value={progress.loaded} max={progress.total} />
    </span>
  );
}

function originOf({ origin, toolchain }: Result, language: LanguageId, { manifest }: Runners): string {
  const real = `${languages[language].name} ${toolchain}`;
  if (origin === 'recorded') return `Recorded on ${real}`;
  if (origin === 'local') return `${real} on this computer`;
  if (origin === 'none' || !isRuntimeId(language)) return '';
  return `${manifest?.runtimes[language].engine ?? 'Ran'} in this browser`;
}

function headingOf(result: Result | undefined): string {
  if (result?.origin === 'none') return 'Cannot run here';
  if (result?.origin === 'recorded') return 'Recorded output';
  const failure = errorIn(result);
  return failure ? FAILURES[failure.kind] : 'Output';
}

function marked(text: string, mark: Span | undefined): ReactNode {
  if (!mark) return text;
  const value = text.slice(mark.start, mark.end);
  return (
    <>
      {text.slice(0, mark.start)}
      <mark className={value.trim() ? undefined : 'blank'}>{value}</mark>
      {text.slice(mark.end)}
    </>
  );
}

function HowToRun({ language, code, locked }: { language: LanguageId; code: string; locked: boolean }): ReactElement {
  return (
    <>
      <p className="actions">
        <code>{commandFor(language)}</code>
        <CopyButton className="button quiet" text={() => commandFor(language)} />
        <button
          type="button"
          className="button quiet"
          onClick={() => download(fileNameOf(language), code, 'text/plain')}
        >
          <Icon name="download" />
          Save {fileNameOf(language)}
        </button>
      </p>
      {locked ? (
        <p>To run it from this page, open the address that the server printed, with its token.</p>
      ) : (
        <p>
          Or start <code>phrasebook serve --run-local</code>, whose playground uses your computer’s toolchains.
        </p>
      )}
    </>
  );
}

export function OutputPanel({ label, language, code, run, isStale, mark, runners }: Props): ReactElement {
  const { result, progress } = run;
  const output = result?.output ?? run.stdout;
  const isLive = result?.origin !== 'recorded' && !output.endsWith(run.stderr);
  const failure = errorIn(result);
  const errors =
    failure && failure.kind !== 'limit'
      ? failure.message
      : [isLive ? run.stderr.trimEnd() : '', failure?.message].filter(Boolean).join('\n');
  const caveat =
    result?.origin === 'browser' && (language === 'clojure' || language === 'typescript') && CAVEATS[language];
  const wasStopped = run.place === 'browser' && !progress && (!result || failure?.kind === 'limit');
  const warning = wasStopped && isRuntimeId(language) && warningAfterStop(language);
  const notes = [...(result?.notes ?? []), caveat, warning].filter((note) => typeof note === 'string');
  const pane = useRef<HTMLPreElement>(null);
  useEffect(() => {
    // Python ends a traceback with the exception. The other languages begin with it.
    const target = pane.current?.querySelector(mark ? 'mark' : '.failure');
    if (target) scrollWithin(pane.current, target, !mark && language === 'python' ? 'end' : 'start');
  }, [mark, failure, language]);
  return (
    <div className={isStale ? 'run-output stale' : 'run-output'}>
      <div className="origin">
        <span className="label">{isStale ? 'Before your edit' : headingOf(result)}</span>
        {progress ? <Progress progress={progress} /> : <span>{result && originOf(result, language, runners)}</span>}
      </div>
      <pre ref={pane} role="region" aria-label={label} tabIndex={0}>
        {marked(output, mark)}
        {errors && (
          <span className={failure ? 'failure' : 'muted'}>{(/[^\n]$/.test(output) ? '\n' : '') + errors}</span>
        )}
      </pre>
      {(notes.length > 0 || result?.origin === 'none') && (
        <div className="run-notes">
          {notes.map((note) => (
            <p key={note}>{note}</p>
          ))}
          {result?.origin === 'none' && (
            <HowToRun language={language} code={code} locked={runners.local === 'locked'} />
          )}
        </div>
      )}
    </div>
  );
}
