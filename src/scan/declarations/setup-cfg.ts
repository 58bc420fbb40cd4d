import type { Declaration } from './declaration.ts';
import { readRequirement } from './pip.ts';

function readValue(value: string, line: number): Declaration[] {
  if (!value.startsWith('file:')) return readRequirement(value, line);
  const paths = value.slice('file:'.length).split(',');
  return paths.map((path) => ({ kind: 'requirements', path: path.trim(), line }));
}

/** JavaScript's INI parsers do not read configparser's values, which go on over indented lines. */
export function readSetupCfg(text: string): Declaration[] {
  let section = '';
  let isListing = false;
  return text.split('\n').flatMap((line, index) => {
    const bare = line.trim();
    if (!bare || /^[#;]/.test(bare)) return [];
    if (/^\s/.test(line)) return isListing ? readValue(bare, index + 1) : [];
    section = /^\[(.*)\]/.exec(bare)?.[1] ?? section;
    const [, key, value = ''] = /^([\w.-]+)\s*[=:](.*)$/.exec(bare) ?? [];
    const isRequires = section === 'options' && /^(install[-_]requires|tests[-_]require)$/.test(key ?? '');
    isListing = isRequires || (section === 'options.extras_require' && key !== undefined);
    if (!isListing) return [];
    // On the key's own line, semicolons separate requirements. A piece with quotes is a marker.
    const pieces = value.split(';').filter((piece) => !/["']/.test(piece));
    return pieces.flatMap((piece) => readValue(piece.trim(), index + 1));
  });
}
