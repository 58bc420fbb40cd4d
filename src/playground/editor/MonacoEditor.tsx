import { Editor, loader } from '@monaco-editor/react';
import * as monaco from 'monaco-editor/editor';
// oxlint-disable-next-line import/default -- Vite makes the default export
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/multicursor/register';
import 'monaco-editor/features/wordOperations/register';
import { type ReactElement, useEffect, useState, useSyncExternalStore } from 'react';
import { type LanguageId, languages } from '../../catalog/languages.ts';
import type { EditorProps } from './editor-props.ts';
import { type Scheme, setUpHighlighting } from './highlighting.ts';
import { lispLineBreak } from './lisp-indent.ts';

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

function currentScheme(): Scheme {
  const { theme } = document.documentElement.dataset;
  return (theme === 'light' || theme === 'dark' ? theme === 'dark' : systemIsDark.matches) ? 'dark' : 'light';
}

function watchScheme(onChange: () => void): () => void {
  const observer = new MutationObserver(onChange);
  observer.observe(document.documentElement, { attributeFilter: ['data-theme'] });
  systemIsDark.addEventListener('change', onChange);
  return () => {
    observer.disconnect();
    systemIsDark.removeEventListener('change', onChange);
  };
}

// Without these two, Monaco and its worker would come from a CDN.
loader.config({ monaco });
Object.assign(globalThis, { MonacoEnvironment: { getWorker: () => new EditorWorker() } });
const highlight = setUpHighlighting(monaco, currentScheme);

const OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  fontFamily: getComputedStyle(document.documentElement).getPropertyValue('--mono'),
  fontSize: 14,
  lineHeight: 22,
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 14,
  padding: { top: 12, bottom: 32 },
  minimap: { enabled: false },
  folding: false,
  guides: { indentation: false },
  renderFinalNewline: 'on',
  autoClosingBrackets: 'never',
  autoClosingQuotes: 'never',
  overviewRulerLanes: 0,
  overviewRulerBorder: false,
  renderLineHighlightOnlyWhenFocus: true,
  scrollBeyondLastLine: false,
  scrollbar: { alwaysConsumeMouseWheel: false, useShadows: false, verticalScrollbarSize: 10 },
  fixedOverflowWidgets: true,
  // A text area underneath is what screen readers and input methods know best.
  editContext: false,
};

function indentOnEnter(editor: monaco.editor.ICodeEditor, language: LanguageId, event: monaco.IKeyboardEvent): void {
  const [selection, ...others] = editor.getSelections() ?? [];
  if (!event.equals(monaco.KeyCode.Enter) || event.browserEvent.isComposing || !selection || others.length > 0) return;
  const before = editor.getValue().slice(0, editor.getModel()?.getOffsetAt(selection.getStartPosition()));
  const text = lispLineBreak(language, before);
  if (text === undefined) return;
  event.preventDefault();
  event.stopPropagation();
  editor.trigger('indent', 'type', { text });
}

export function MonacoEditor({ label, language, code, errors, onChange }: EditorProps): ReactElement {
  const [editor, setEditor] = useState<monaco.editor.IStandaloneCodeEditor>();
  const scheme = useSyncExternalStore(watchScheme, currentScheme);

  // Without its grammar the editor still works, in one colour.
  useEffect(() => void highlight(language).catch(() => {}), [language]);

  useEffect(() => {
    const model = editor?.getModel();
    if (!editor || !model) return undefined;
    const marked = errors
      .filter(({ line }) => line >= 1)
      .map(({ line, message }) => {
        const at = Math.min(line, model.getLineCount());
        return {
          message,
          range: new monaco.Range(at, model.getLineFirstNonWhitespaceColumn(at) || 1, at, model.getLineMaxColumn(at)),
        };
      });
    const severity = monaco.MarkerSeverity.Error;
    monaco.editor.setModelMarkers(
      model,
      'run',
      marked.map(({ message, range }) => ({ ...range.toJSON(), message, severity })),
    );
    const options = { isWholeLine: true, className: 'error-line', marginClassName: 'error-line' };
    const decorations = editor.createDecorationsCollection(marked.map(({ range }) => ({ range, options })));
    if (marked[0]) editor.revealRangeInCenterIfOutsideViewport(marked[0].range);
    return () => decorations.clear();
  }, [editor, errors]);

  function onMount(mounted: monaco.editor.IStandaloneCodeEditor): void {
    mounted.getModel()?.setEOL(monaco.editor.EndOfLineSequence.LF);
    mounted.onKeyDown(({ code: key }) => {
      if (key !== 'Tab' && !key.startsWith('Shift')) mounted.updateOptions({ tabFocusMode: key === 'Escape' });
    });
    mounted.onDidFocusEditorText(() => mounted.updateOptions({ tabFocusMode: false }));
    mounted.onKeyDown((event) => indentOnEnter(mounted, language, event));
    setEditor(mounted);
  }

  return (
    <Editor
      language={languages[language].grammar}
      value={code}
      theme={scheme}
      loading={null}
      options={{ ...OPTIONS, ariaLabel: label }}
      onMount={onMount}
      onChange={(value) => onChange(value?.replaceAll('\r\n', '\n') ?? '')}
    />
  );
}
