import { renderToString } from 'react-dom/server';
import type { LanguageId } from '../catalog/languages.ts';
import type { PageData } from '../catalog/pages.ts';
import { provideData } from '../ui/data.ts';
import { App } from './App.tsx';
import { plainAddress } from './address.ts';
import { withComponent } from './load-page.ts';

export type RenderPage = (
  path: string,
  page: PageData,
  readData: (path: string) => unknown,
  omitted: LanguageId[],
) => Promise<string>;

/** The HTML of a page before any script has run. Used by the build. */
export const renderPage: RenderPage = async (path, page, readData, omitted) => {
  const loaded = await withComponent(page);
  provideData(readData);
  return renderToString(<App address={plainAddress(path)} ready={false} omitted={omitted} page={loaded} />);
};
