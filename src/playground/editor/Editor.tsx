import { type ComponentType, type KeyboardEvent, type ReactElement, useEffect, useRef, useState } from 'react';
import { scrollWithin } from '../scroll-within.ts';
import type { EditorProps } from './editor-props.ts';
import { lispLineBreak } from './lisp-indent.ts';

type FullEditor = ComponentType<EditorProps>;

/** Monaco does not support touch screens. */
const wantsPlainEditor = (): boolean => matchMedia('(pointer: coarse), (max-width: 600px)').matches;

let loaded: { Full: FullEditor } | undefined;

/** A plain text area, which gives way to Monaco once that has loaded and nobody is typing. */
export function Editor(props: EditorProps): ReactElement {
  const { label, language, code, errors, onChange } = props;
  const [editor, setEditor] = useState<{ Full?: FullEditor; failed?: boolean }>(loaded ?? {});
  const [isTyping, setTyping] = useState(false);

  useEffect(() => {
    if (wantsPlainEditor()) return;
    import('./MonacoEditor.tsx').then(
      ({ MonacoEditor }) => setEditor((loaded = { Full: MonacoEditor })),
      () => setEditor({ failed: true }),
    );
  }, []);

  const plain = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const line = errors.length > 0 && plain.current?.querySelector('.error-line');
    if (line) scrollWithin(plain.current, line);
  }, [errors]);

  function indentOnEnter(event: KeyboardEvent<HTMLTextAreaElement>): void {
    const { key, nativeEvent, currentTarget: area } = event;
    if (key !== 'Enter' || nativeEvent.isComposing) return;
    const text = lispLineBreak(language, area.value.slice(0, area.selectionStart));
    // Only this way of inserting text can be undone.
    if (text && document.execCommand('insertText', false, text)) event.preventDefault();
  }

  const { Full, failed } = editor;
  if (Full && !isTyping) {
    return (
      <div className="editor full">
        <Full {...props} />
        <p className="way-out">
          <kbd>Esc</kbd> then <kbd>Tab</kbd> leaves the editor
        </p>
      </div>
    );
  }
  const lines = code.split('\n');
  return (
    <div ref={plain} className="editor plain">
      {failed && <p role="status">The full editor could not be loaded. This plain one works the same way.</p>}
      <div className="lined">
        <div className="gutter" aria-hidden="true">
          {lines.slice(0, 2000).map((_, index) => (
            <div key={index} className={errors.some(({ line }) => line === index + 1) ? 'error-line' : undefined}>
              {index + 1}
            </div>
          ))}
        </div>
        <textarea
          aria-label={label}
          value={code}
          rows={Math.max(6, lines.length + 1)}
          wrap="off"
          spellCheck={false}
          autoCapitalize="off"
          autoCorrect="off"
          onChange={({ target }) => onChange(target.value)}
          onKeyDown={indentOnEnter}
          onFocus={() => setTyping(true)}
          onBlur={() => setTyping(false)}
        />
      </div>
    </div>
  );
}
