import type { ReactElement } from 'react';
import { categories } from '../../catalog/categories.ts';
import { languagesOf } from '../../catalog/languages.ts';
import type { PageProps } from '../../catalog/pages.ts';
import { ExtraColumns } from '../card/ExtraColumns.tsx';
import { NothingHere } from '../listing/NothingHere.tsx';
import { PhraseTable } from '../listing/PhraseTable.tsx';

export default function CategoryPage({ category, cards }: PageProps['Category']): ReactElement {
  return (
    <div className="stack dense" data-list={categories[category]}>
      <header className="page-head">
        <h1>{categories[category]}</h1>
        <ExtraColumns available={cards.flatMap(({ names }) => languagesOf(names))} />
      </header>
      <NothingHere category={category} />
      <PhraseTable title={categories[category]} cards={cards} />
    </div>
  );
}
