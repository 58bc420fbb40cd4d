import type { ReactElement } from 'react';

interface Props {
  /** The languages that would run on this computer. */
  names: string[];
  /** Where the code came from. */
  origin: string;
  /** Whether all of those languages can run in the browser instead. */
  hasBrowser: boolean;
  onAnswer: (answer: string) => void;
}

/** The focus starts on Cancel, so that a held key cannot agree. */
export function ConfirmLocal({ names, origin, hasBrowser, onAnswer }: Props): ReactElement {
  return (
    <dialog
      className="confirm panel"
      aria-labelledby="confirm-title"
      ref={(dialog) => (dialog?.open ? undefined : dialog?.showModal())}
      onClose={({ currentTarget }) => onAnswer(currentTarget.returnValue)}
    >
      <form method="dialog" className="stack">
        <h2 id="confirm-title">Run code from {origin} on this computer?</h2>
        <p>
          The {names.join(' and ')} here came from {origin}. Outside the browser it can do whatever you can: read and
          delete your files, install libraries and use the network. Read all of it first.
        </p>
        <p className="actions">
          <button className="button" value="">
            Cancel
          </button>
          {hasBrowser && (
            <button className="button" value="browser">
              Keep it in the browser
            </button>
          )}
          <button className="button primary" value="local">
            I trust this code
          </button>
        </p>
      </form>
    </dialog>
  );
}
