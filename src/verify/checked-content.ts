import { type Card, cardFolder, programsOf } from '../catalog/card.ts';
import type { Cause } from '../catalog/cause.ts';
import { ContentError } from '../catalog/content-error.ts';
import type { Guide } from '../catalog/guide.ts';
import { handbookReferenceErrors } from '../catalog/handbook-references.ts';
import type { Table } from '../catalog/table.ts';
import { loadCards } from '../content/load-content.ts';
import { loadGuides } from '../content/load-guides.ts';
import { loadTables } from '../content/load-tables.ts';
import { claimProblems, recordingProblems } from './judge-card.ts';
import { unrecordedPhrases } from './phrase-recordings.ts';

export interface Content {
  cards: Card[];
  causes: Cause[];
  tables: Table[];
  guides: Guide[];
}

/** The content that is fit to publish, and what is wrong with the rest. Recordings are judged without running anything. */
export function checkedContent(root?: string): { content: Content; errors: ContentError[] } {
  const { cards: all, locations, causes, errors } = loadCards(root);
  const cards = all.filter((card) => {
    const recorded = programsOf(card).every(({ program }) => program.recording);
    const problems = [
      ...recordingProblems(card),
      ...unrecordedPhrases(card),
      ...(recorded ? claimProblems(card, (program) => program.recording) : []),
    ];
    const folder = `content/${cardFolder(card)}`;
    errors.push(...problems.map(({ file, message }) => new ContentError(`${folder}/${file}`, undefined, message)));
    return problems.length === 0;
  });
  const { tables, errors: tableErrors } = loadTables(root);
  const { guides, errors: guideErrors } = loadGuides(root);
  errors.push(...tableErrors, ...guideErrors, ...handbookReferenceErrors({ cards: all, locations, tables, guides }));
  return { content: { cards, causes, tables, guides }, errors };
}
