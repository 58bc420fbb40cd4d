import { escapeAttribute } from '../catalog/escape-html.ts';
import { type LanguageId, languageIds } from '../catalog/languages.ts';
import { listingPath } from '../catalog/listing.ts';
import type { PageKind } from '../catalog/pages.ts';
import type { ReleasedApp } from './bundle-app.ts';
import type { SitePage } from './site-files.ts';
import { replaceOrFail } from './template.ts';

export interface Prerendered {
  body: string;
  /** The data files that the page read, which the browser will need in turn. */
  reads: string[];
  /** The languages whose example it leaves out. */
  omitted: LanguageId[];
}

const LINKS =
  '<link rel="icon" href="icon.svg" type="image/svg+xml">' +
  '<link rel="manifest" href="manifest.webmanifest">' +
  '<link rel="search" href="opensearch.xml" type="application/opensearchdescription+xml" title="Phrasebook">';

const meta = (attribute: string, name: string, content: string): string =>
  `<meta ${attribute}="${name}" content="${escapeAttribute(content)}">`;

interface Filling {
  head: string[];
  body: string;
  /** More attributes for `<html>`. */
  attributes?: string;
  /** The last things in `<body>`. */
  end?: string[];
}

function fill({ template, release }: ReleasedApp, { head, body, attributes = '', end = [] }: Filling): string {
  let html = replaceOrFail(template, '<html ', `<html ${attributes}data-release="${release}" `);
  html = replaceOrFail(html, '</body>', `${end.join('')}</body>`);
  html = replaceOrFail(html, '<!--head-->', head.join(''));
  return replaceOrFail(html, '<!--page-->', body);
}

function previewTags({ path, title, description }: SitePage, siteUrl: string | undefined): string[] {
  const tags = [meta('property', 'og:title', title), meta('property', 'og:description', description)];
  if (!siteUrl) return tags;
  return [
    ...tags,
    meta('property', 'og:url', siteUrl + path),
    meta('property', 'og:image', `${siteUrl}icon-512.png`),
    meta('name', 'twitter:card', 'summary'),
    `<link rel="canonical" href="${escapeAttribute(siteUrl + path)}">`,
  ];
}

/** The pages whose HTML holds every language, and which of the reader's choices early.ts can show from it. */
const servedChoices: Partial<Record<PageKind, 'all' | 'pairs'>> = { Card: 'all', Category: 'pairs' };

/** Which of these a reader needs depends on the pair, so early-loads.ts asks for them. */
const isListing = (path: string): boolean => languageIds.some((language) => path === listingPath(language));

/** A whole page. Its styles are inline, so that it paints from one response. */
export function pageHtml(
  page: SitePage,
  { body, reads, omitted }: Prerendered,
  app: ReleasedApp,
  siteUrl?: string,
): string {
  const { scripts, css } = app.assetsOf(page.kind);
  const [entry, ...others] = scripts;
  const head = [
    `<base href="${page.path.replace(/[^/]+/g, '..') || './'}">`,
    `<title>${escapeAttribute(page.title)}</title>`,
    meta('name', 'description', page.description),
    ...previewTags(page, siteUrl),
    LINKS,
    `<style>${css}</style><script>${app.earlyScript}</script>`,
    reads.some(isListing) ? `<script>${app.earlyLoadsScript}</script>` : '',
  ];
  // After the content, so that on a slow connection they do not compete with it.
  const loading = [
    `<script type="module" src="${entry}" fetchpriority="low"></script>`,
    ...others.map((file) => `<link rel="modulepreload" href="${file}" fetchpriority="low">`),
    ...reads
      .filter((file) => !isListing(file))
      .map((file) => `<link rel="preload" href="${file}?v=${app.release}" as="fetch" crossorigin fetchpriority="low">`),
  ];
  const serves = servedChoices[page.kind];
  const attributes = `${serves ? `data-serves="${serves}" ` : ''}${omitted.length > 0 ? `data-omitted="${omitted.join(' ')}" ` : ''}`;
  if (page.kind !== 'Home') return fill(app, { head, body, attributes, end: loading });
  // early-loads.ts takes these out of the template, after answering any search in the address.
  const end = [`<template id="app">${loading.join('')}</template>`];
  return fill(app, { head, body, attributes: `${attributes}data-first-answer="${app.firstAnswerScript}" `, end });
}

/** An empty page that draws any address. The service worker fills in its base. */
export function shellHtml(app: ReleasedApp): string {
  const { scripts, css } = app.assetsOf();
  const head = `<style>${css}</style><script>${app.earlyScript}</script><script type="module" src="${scripts[0]}"></script>`;
  return fill(app, {
    head: ['<base href="./"><title>Phrasebook</title>', meta('name', 'description', ''), LINKS, head],
    body: '',
  });
}

/** A host serves this at any depth, so it must find the site's root before it can load the app. */
export function notFoundHtml(app: ReleasedApp, findRootScript: string): string {
  const { scripts, css } = app.assetsOf();
  const head = [
    '<title>Not found · Phrasebook</title>',
    meta('name', 'robots', 'noindex'),
    `<style>${css}</style><template id="start"><script>${app.earlyScript}</script>`,
    `<script type="module" src="${scripts[0]}"></script></template><script>${findRootScript}</script>`,
  ];
  return fill(app, { head, body: '<noscript><h1>Page not found</h1></noscript>' });
}
