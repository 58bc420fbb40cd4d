import '../listing/listing.css';
import '../card/card.css';
import type { ReactElement } from 'react';
import { languages, pairName } from '../../catalog/languages.ts';
import { nearestPairs } from '../../catalog/outline.ts';
import type { TrapEntry } from '../../catalog/views.ts';
import { Code } from '../../ui/Code.tsx';
import { useData } from '../../ui/data.ts';
import { Prose } from '../../ui/Prose.tsx';
import { Output } from '../card/Output.tsx';
import { Link } from '../Link.tsx';
import { OtherPairs } from '../listing/OtherPairs.tsx';
import { useOutline, useSite } from '../site-context.ts';

const kinds = [
  { id: 'silent', title: 'Silent wrong answers', failure: undefined },
  { id: 'runtime', title: 'Errors at run time', failure: 'runtime' },
  { id: 'compile', title: 'Caught by the compiler', failure: 'compile' },
] as const;

function TrapRow({ entry: { path, title, source, naive } }: { entry: TrapEntry }): ReactElement {
  return (
    <article className="row panel">
      <header>
        <h3>
          <Link to={path}>{title}</Link>
        </h3>
      </header>
      <p>
        <Prose text={naive.why} />
      </p>
      <div className="sides">
        <div>
          <span className="label">{languages[naive.from].name}</span>
          <Code code={source.code} wrap />
          <Output language={naive.from} program={source} />
        </div>
        <div className="naive">
          <span className="label">Naive {languages[naive.language].name}</span>
          <Code code={naive.code} wrap />
          <Output language={naive.language} program={naive} />
        </div>
      </div>
    </article>
  );
}

function TrapList({ pairId }: { pairId: string }): ReactElement {
  const entries = useData<TrapEntry[]>(`data/traps/${pairId}.json`);
  const groups = kinds
    .map((kind) => ({ ...kind, traps: entries.filter(({ naive }) => naive.failure?.kind === kind.failure) }))
    .filter(({ traps }) => traps.length > 0);
  return (
    <>
      <nav className="actions" aria-label="On this page">
        {groups.map(({ id, title, traps }) => (
          <Link key={id} to={`traps/#${id}`} className="button">
            {title} <span className="muted">{traps.length}</span>
          </Link>
        ))}
      </nav>
      {groups.map(({ id, title, traps }) => (
        <section key={id} id={id} className="stack">
          <h2>{title}</h2>
          {traps.map((entry) => (
            <TrapRow key={entry.path} entry={entry} />
          ))}
        </section>
      ))}
    </>
  );
}

export default function TrapsPage(): ReactElement {
  const { selection } = useSite();
  const { traps } = useOutline();
  const pairId = `${selection.from}-${selection.to}`;
  return (
    <div className="stack">
      <header className="page-head">
        <div>
          <h1>Traps in {pairName(selection)}</h1>
          <p>Obvious translations that were run and went wrong. Each title leads to the form that agrees.</p>
        </div>
      </header>
      {traps[pairId] ? (
        <TrapList pairId={pairId} />
      ) : (
        <OtherPairs to="traps/" pairs={nearestPairs(selection, ({ from, to }) => `${from}-${to}` in traps)}>
          No trap has been proved for {pairName(selection)}. These pairs have some:
        </OtherPairs>
      )}
    </div>
  );
}
