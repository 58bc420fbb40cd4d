import { type ChangeEvent, type ReactElement, useEffect, useEffectEvent, useRef, useState } from 'react';
import type { Entry } from '../../scan/input/walk.ts';
import { counted } from '../../scan/report/text.ts';
import { readPlace } from '../place.ts';
import { chosenEntries, droppedEntries, gatherFiles } from './gather-files.ts';
import { type Given, type Input, scannedAmong } from './input.ts';
import { keep, restore } from './kept-scan.ts';
import { warmUp } from './run-scan.ts';
import sample from './sample.py?raw';

const TYPING_PAUSE = 400;

const fresh = (text: string, inputs: Input[]): Given => ({ id: Date.now(), text, inputs });

const pasted = (text: string, path = 'pasted.py'): Given => fresh(text, text.trim() ? [{ path, content: text }] : []);

/** Takes files that are dropped anywhere on the page, and says whether some are being dragged over it. */
function useDrop(take: (entries: Entry[]) => void): boolean {
  const [dragging, setDragging] = useState(false);
  const onDrag = useEffectEvent((event: DragEvent) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    setDragging(event.type === 'dragover');
    if (event.type === 'drop') take(droppedEntries(event.dataTransfer));
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      addEventListener(type, (event) => onDrag(event), { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  return dragging;
}

export function Intake({ given, give }: { given: Given; give: (given: Given) => void }): ReactElement {
  const [refusal, setRefusal] = useState('');
  const [isKept, setIsKept] = useState(true);
  const box = useRef<HTMLTextAreaElement>(null);
  const filePicker = useRef<HTMLInputElement>(null);
  const folderPicker = useRef<HTMLInputElement>(null);
  const pause = useRef<ReturnType<typeof setTimeout>>(undefined);
  const typed = (): string => box.current?.value ?? '';

  function scan(next: Given): void {
    clearTimeout(pause.current);
    setRefusal('');
    give(next);
    void keep(next).then(setIsKept);
  }

  /** Text that stayed in the box would seem to be what the report is about. */
  function fill(next: Given): void {
    if (box.current) box.current.value = next.text;
    scan(next);
  }

  function take(entries: Entry[]): void {
    if (entries.length === 0) return;
    gatherFiles(entries).then(
      (inputs) => fill(fresh('', inputs)),
      (error: Error) => setRefusal(error.message),
    );
  }

  function choose({ target }: ChangeEvent<HTMLInputElement>): void {
    take(chosenEntries([...(target.files ?? [])]));
    target.value = '';
  }

  const dragging = useDrop(take);
  const catchUp = useEffectEvent(() => {
    // The box can be pasted into before this script has loaded.
    const early = typed() === given.text ? undefined : pasted(typed());
    if (early) void keep(early);
    const next = early ?? restore();
    if (!next || !box.current) return;
    box.current.value = next.text;
    give({ ...next, scroll: early ? undefined : readPlace().scroll });
  });
  useEffect(() => {
    warmUp();
    catchUp();
  }, []);

  const fileCount = scannedAmong(given.inputs).filter(({ content }) => typeof content !== 'string').length;
  return (
    <section
      className="intake panel"
      aria-label="Code to scan"
      data-dragging={dragging}
      data-used={given.inputs.length > 0}
    >
      <textarea
        ref={box}
        aria-label="Python code"
        defaultValue={given.text}
        placeholder={
          fileCount > 0
            ? `The report is for ${counted(fileCount, 'file')}. Paste Python here to scan that instead.`
            : 'Paste Python here, or drop files, a folder or a notebook anywhere on the page.'
        }
        spellCheck={false}
        autoCapitalize="off"
        autoCorrect="off"
        autoComplete="off"
        onChange={({ target: { value } }) => {
          clearTimeout(pause.current);
          pause.current = setTimeout(() => scan(pasted(value)), TYPING_PAUSE);
        }}
      />
      <div className="actions">
        <button
          type="button"
          className="button primary"
          onClick={() => {
            if (typed().trim()) scan(pasted(typed()));
            else if (fileCount > 0) scan(fresh('', [...given.inputs]));
            else setRefusal('There is nothing to scan yet. Paste some Python, choose files, or try the sample.');
          }}
        >
          Scan
        </button>
        <button type="button" className="button" onClick={() => filePicker.current?.click()}>
          Choose files
        </button>
        <button type="button" className="button" onClick={() => folderPicker.current?.click()}>
          Choose a folder
        </button>
        {given.inputs.length > 0 ? (
          <button type="button" className="button last" onClick={() => fill(pasted(''))}>
            Clear
          </button>
        ) : (
          <button type="button" className="button last" onClick={() => fill(pasted(sample, 'sample.py'))}>
            Try a sample
          </button>
        )}
        <input ref={filePicker} type="file" multiple hidden onChange={choose} />
        <input ref={folderPicker} type="file" hidden onChange={choose} {...{ webkitdirectory: '' }} />
      </div>
      {!isKept && <p className="muted">The browser cannot keep this code through a reload.</p>}
      {refusal && <p role="alert">{refusal}</p>}
    </section>
  );
}
