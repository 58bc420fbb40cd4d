import { escapeAttribute } from './escape-html.ts';

/** Lets a browser search the site from its address bar. Most need `root` to be a whole address. */
export function openSearchXml(root: string): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>Phrasebook</ShortName>
  <Description>How to say it in another programming language</Description>
  <InputEncoding>UTF-8</InputEncoding>
  <Image width="192" height="192" type="image/png">${escapeAttribute(root)}icon-192.png</Image>
  <Url type="text/html" method="get" template="${escapeAttribute(root)}?q={searchTerms}"/>
</OpenSearchDescription>
`;
}
