import { type KeyboardEvent, type ReactElement, useEffect, useLayoutEffect, useRef } from 'react';
import { Icon } from '../../ui/Icon.tsx';
import { readAddress, withSelection } from '../address.ts';
import { useSite } from '../site-context.ts';
import { ask, prepare } from './ask.ts';
import { noteSearch, ownSelection } from './own-pair.ts';

export interface SearchBoxProps {
  activeResult: number;
  onActiveResult: (index: number) => void;
}

/** The prerendered box, in which someone may type while the app loads, even if the app then replaces it. */
const earlyBox = typeof document === 'undefined' ? null : document.querySelector<HTMLInputElement>('#search');

const MAX_ADDRESS_QUERY = 2000;

export function SearchBox({ activeResult, onActiveResult }: SearchBoxProps): ReactElement {
  const { path, selection, navigate, ready, params } = useSite();
  const box = useRef<HTMLInputElement>(null);
  const started = useRef(false);

  function show(text: string): void {
    onActiveResult(0);
    const query = text ? `?${new URLSearchParams({ q: text.slice(0, MAX_ADDRESS_QUERY) })}` : '';
    const address = readAddress(location);
    navigate(withSelection(query, ownSelection(address.selection)), { replace: address.path === '' });
  }

  async function open(): Promise<void> {
    const text = box.current?.value ?? '';
    if (!text.trim()) return;
    const current = readAddress(location).selection;
    const answer = await ask(text, current).catch(() => undefined);
    const hit = answer?.hits[activeResult];
    if (!answer || !hit) return;
    noteSearch(answer, current);
    navigate(withSelection(hit.path, answer.pairWasNamed ? { ...answer.pair, extra: [] } : current));
  }

  async function move(step: number): Promise<void> {
    const answer = await ask(box.current?.value ?? '', readAddress(location).selection).catch(() => undefined);
    const next = Math.max(0, Math.min(activeResult + step, (answer?.hits.length ?? 0) - 1));
    onActiveResult(next);
    document.querySelectorAll('.results li')[next]?.scrollIntoView({ block: 'nearest' });
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step || event.nativeEvent.isComposing) return;
    event.preventDefault();
    void move(step);
  }

  // The address is the truth: going back, following a link or changing the pair may change the query.
  useLayoutEffect(() => {
    if (!box.current || !ready) return;
    const address = readAddress(location);
    const query = (address.path === '' && address.params.get('q')) || '';
    if (!started.current) {
      box.current.value = earlyBox?.value || query;
      if (path === '' && document.activeElement === document.body) box.current.focus();
    } else if (box.current.value.slice(0, MAX_ADDRESS_QUERY) !== query) {
      box.current.value = query;
      onActiveResult(0);
    }
  }, [ready, path, params, onActiveResult]);

  useEffect(() => {
    if (!ready || started.current) return;
    started.current = true;
    if (path === '') prepare(selection);
    const typed = box.current?.value ?? '';
    if (typed && typed !== params.get('q')) show(typed);
    if ('submitted' in document.documentElement.dataset) void open();
  });

  return (
    <form
      className="search-box"
      role="search"
      action="./"
      onSubmit={(event) => {
        event.preventDefault();
        void open();
      }}
    >
      <Icon name="search" />
      <input
        ref={box}
        id="search"
        name="q"
        type="search"
        aria-label="Search"
        placeholder="A name, a line of code, a question"
        autoFocus={path === ''}
        autoComplete="off"
        autoCapitalize="off"
        autoCorrect="off"
        spellCheck={false}
        enterKeyHint="go"
        onFocus={() => prepare(selection)}
        onInput={({ currentTarget }) => ready && show(currentTarget.value)}
        onKeyDown={onKeyDown}
      />
      <kbd aria-hidden="true">/</kbd>
    </form>
  );
}
