import type { ReactElement } from 'react';
import { categories, categoryIds } from '../../catalog/categories.ts';
import { countCards } from '../../catalog/outline.ts';
import { Link } from '../Link.tsx';
import { useOutline, useSite } from '../site-context.ts';

const sections = [
  ['essentials/', 'Essentials'],
  ['sheet/', 'All phrases'],
  ['traps/', 'Traps'],
  ['playground/', 'Playground'],
  ['scan/', 'Porting report'],
  ['tables/', 'Tables'],
  ['examples/', 'Worked examples'],
  ['guides/', 'Guides'],
] as const;

export function Sidebar(): ReactElement {
  const { path, selection, ready } = useSite();
  const outline = useOutline();
  const close = (): void => document.getElementById('sections')?.hidePopover();

  return (
    <nav id="sections" className="sidebar" aria-label="Sections" popover="auto">
      {sections.map(([to, title]) => (
        <Link key={to} to={to} aria-current={path.startsWith(to) ? 'page' : undefined} onClick={close}>
          {title}
        </Link>
      ))}
      <p className="label">Categories</p>
      {categoryIds.map((id) => {
        const to = `categories/${id}/`;
        const count = countCards(outline, selection, id);
        const written = new Set(
          (ready ? [] : outline.groups).flatMap((group) => (group.category === id ? group.languages : [])),
        );
        if (ready ? count === 0 : written.size === 0) return null;
        return (
          <Link
            key={id}
            to={to}
            aria-current={path === to ? 'page' : undefined}
            data-has={ready ? undefined : [...written].sort().join(' ')}
            onClick={close}
          >
            {categories[id]}
            {ready && <small>{count}</small>}
          </Link>
        );
      })}
      <p className="small-print">
        <button type="button" popoverTarget="shortcuts">
          Shortcuts
        </button>
        <a href="./api/cards.json">JSON</a>
        <a href="./licenses.txt">Licences</a>
      </p>
    </nav>
  );
}
