import { languageIds } from '../catalog/languages.ts';
import { buildIndex } from '../search/build-index.ts';
import { searchDocuments } from '../search/documents.ts';
import type { Content } from '../verify/checked-content.ts';
import type { SiteFiles } from './site-files.ts';

/** The search index, and the table cells that a result shows. */
export function searchData(content: Content): SiteFiles {
  const cells = languageIds.map((language) => {
    const entries = content.tables.flatMap((table) =>
      table.rows.flatMap(({ id, languages: { [language]: cell } }) => (cell ? [[`${table.id}#${id}`, cell]] : [])),
    );
    return [`data/cells/${language}.json`, Object.fromEntries(entries)];
  });
  return { data: { ...buildIndex(searchDocuments(content)), ...Object.fromEntries(cells) } };
}
