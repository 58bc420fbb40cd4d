import { pairName } from '../catalog/languages.ts';
import { MAX_QUERY_LENGTH } from './named-pair.ts';
import type { Answer } from './search.ts';

/** What a reader must know about an answer before its hits, on the page and in the terminal alike. */
export function noticesOf({ confident, pair, hits, corrections, wasCut }: Answer): string[] {
  const advice = hits.length > 0 ? 'These are only the nearest.' : 'Try an API name, or fewer words.';
  return [
    ...(confident ? [] : [`No good answer in ${pairName(pair)}. ${advice}`]),
    ...corrections.map(([typed, read]) => `Read “${typed}” as “${read}”.`),
    ...(wasCut ? [`The query was cut to its first ${MAX_QUERY_LENGTH} characters.`] : []),
  ];
}
