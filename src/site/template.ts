/** A replacement that finds nothing would give a page with no script or no content. */
export function replaceOrFail(html: string, sought: string | RegExp, replacement: string): string {
  const isThere = typeof sought === 'string' ? html.includes(sought) : html.search(sought) >= 0;
  if (!isThere) throw new Error(`The page has no ${sought}, which the build must replace. Check index.html.`);
  return html.replace(sought, () => replacement);
}

/** index.html on one line, without its scripts and links. Each page adds those that it needs. */
export const templateOf = (html: string): string =>
  replaceOrFail(html, /<script.*<\/script>|<link .*>/g, '').replace(/\r?\n\s*/g, '');
