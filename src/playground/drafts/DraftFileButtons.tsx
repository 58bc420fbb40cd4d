import { type ReactElement, useRef, useState } from 'react';
import { download } from '../../ui/download.ts';
import { Icon } from '../../ui/Icon.tsx';
import { DRAFTS_FILE_NAME, DraftsFileError, draftsFile, loadDraftsFile } from './drafts-file.ts';

const drafts = (count: number): string => `${count} ${count === 1 ? 'draft' : 'drafts'}`;

export function DraftFileButtons({ hasDrafts }: { hasDrafts: boolean }): ReactElement {
  const chooser = useRef<HTMLInputElement>(null);
  const [report, setReport] = useState<{ role: 'status' | 'alert'; text: string }>();

  async function load(input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    if (!file) return;
    try {
      const { added, alreadyHere } = await loadDraftsFile(file);
      const rest = alreadyHere > 0 ? `, and left out ${alreadyHere} that you already have` : '';
      setReport({ role: 'status', text: `Loaded ${drafts(added)}${rest}.` });
    } catch (error) {
      const cause = error instanceof DraftsFileError ? error.message : String(error);
      setReport({ role: 'alert', text: `${file.name} was not loaded. ${cause}` });
    }
    // So that the same file can be chosen again.
    input.value = '';
  }

  return (
    <>
      <p className="actions">
        <button
          type="button"
          className="button"
          disabled={!hasDrafts}
          onClick={() => void draftsFile().then((text) => download(DRAFTS_FILE_NAME, text, 'application/json'))}
        >
          <Icon name="download" />
          Download all
        </button>
        <button type="button" className="button" onClick={() => chooser.current?.click()}>
          Load a file
        </button>
        <input ref={chooser} type="file" accept=".json" hidden onChange={({ target }) => void load(target)} />
      </p>
      {report && <p role={report.role}>{report.text}</p>}
    </>
  );
}
