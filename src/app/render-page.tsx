import { renderToString } from 'react-dom/server';
import type { PageData } from '../catalog/pages.ts';
import { provideData } from '../ui/data.ts';
import { App } from './App.tsx';
import { plainAddress } from './address.ts';
import { withComponent } from './load-page.ts';

export type RenderPage = (path: string, page: PageData, readData: (path: string) => unknown) => Promise<string>;

/** The HTML of a page before any script has run. Used by the build. */
export const renderPage: RenderPage = async (path, page, readData) => {
  const loaded = await withComponent(page);
  provideData(readData);
  return renderToString(<App address={plainAddress(path)} ready={false} page={loaded} />);
};
