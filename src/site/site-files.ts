import type { PageData, PageKind, PageProps } from '../catalog/pages.ts';

/** A value, or a function that makes it. The dev server calls only those that a page asks for. */
export type Lazy<Value> = Value | (() => Value);

export const made = <Value>(value: Lazy<Value>): Value => (value instanceof Function ? value() : value);

export type PageHead = Pick<PageData, 'title' | 'description'>;

export type SitePage = PageHead & {
  /** Relative to the site's root, with a final slash. The front page's is empty. */
  path: string;
} & { [Kind in PageKind]: { kind: Kind; props: Lazy<PageProps[Kind]> } }[PageKind];

/** What one part of the site adds to the build. */
export interface SiteFiles {
  pages?: SitePage[];
  /** JSON, by its path under the site's root. What is under `data/` is also kept for offline use. */
  data?: Record<string, Lazy<unknown>>;
}

export const titled = (title: string): string => `${title} · Phrasebook`;
