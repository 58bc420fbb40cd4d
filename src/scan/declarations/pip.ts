import { parsePipRequirementsLine } from 'pip-requirements-js';
import { type Declaration, unread } from './declaration.ts';

const LONGEST_REQUIREMENT = 1000;
const archive = /\.(whl|zip|tgz|tar(\.\w+)?)$/i;

/** Markers and a URL say when and from where, which the report does not need and the parser is too strict about. */
function nameByPep508(requirement: string): string | undefined {
  try {
    const parsed = parsePipRequirementsLine(requirement.split(/[;@]/, 1)[0] ?? '');
    return parsed && 'name' in parsed ? parsed.name : undefined;
  } catch {
    return undefined;
  }
}

/** A URL or a path, which pip accepts beside the standard's requirements. A URL is never quoted: it may hold a token. */
function declaredByLocation(location: string, line: number): Declaration[] {
  const [address = ''] = location.split(/[#?;[\s]/, 1);
  const last = address.split(/[\\/]/).findLast(Boolean) ?? '';
  const name =
    /[#&]egg=([\w.-]+)/.exec(location)?.[1] ??
    (archive.test(last) ? /^([\w.-]+?)-\d/.exec(last)?.[1] : undefined) ??
    /^(?:git|hg|svn|bzr)\+[^/]*\/\/[^/]+\/(?:[^@]*\/)?([\w.-]+?)(?:\.git)?\/?(?:@|$)/.exec(address)?.[1];
  if (name) return [{ kind: 'library', name, line }];
  if (last === '.') return [];
  if (address.includes('://')) return [unread(line, 'This URL does not say which library it is.')];
  return [unread(line, `${address} is a local package. Its own requirements are read only if it is scanned too.`)];
}

/** One line of pip's format, or one requirement of a list in another format. */
export function readRequirement(text: string, line: number): Declaration[] {
  const bare = (text.split(/(?:^|\s)#|\s--(?:hash|config-settings|global-option|install-option)/, 1)[0] ?? '').trim();
  if (!bare) return [];
  if (bare.length > LONGEST_REQUIREMENT) return [unread(line, 'This is too long to be a requirement.')];
  const [, option, value = bare] = /^(--[\w-]+|-\w)[\s=]*(.*)$/s.exec(bare) ?? [];
  if (option === '-r' || option === '--requirement') return [{ kind: 'requirements', path: value, line }];
  if (option === '-c' || option === '--constraint') return [{ kind: 'constraints', path: value, line }];
  if (option && option !== '-e' && option !== '--editable') return [];
  const [head = ''] = value.split(/[\s;@]/, 1);
  if (/^\.|[\\/]/.test(head) || archive.test(head)) return declaredByLocation(value, line);
  const name = nameByPep508(value);
  return [name ? { kind: 'library', name, line } : unread(line, 'This is not a requirement that pip could read.')];
}

/** Most lines of a document called `system-requirements.txt` are either sentences or one-word headings. */
function isProse(lines: string[], declarations: Declaration[]): boolean {
  const hasPin = lines.some((line) => /^[\w.[\],-]+ ?[=~]= ?\d/.test(line));
  const sentences = declarations.filter(
    ({ kind, line }) => kind === 'unread' && /[a-z] [a-z]+ |^[=~*]{3}/i.test(lines[line - 1] ?? ''),
  );
  return !hasPin && sentences.length > 0 && 3 * sentences.length >= declarations.length;
}

export function readRequirementsFile(text: string): Declaration[] {
  const lines = text.split('\n');
  const declarations: Declaration[] = [];
  for (let at = 0; at < lines.length; at++) {
    const first = at;
    while (lines[at]?.endsWith('\\') && !lines[at]?.trimStart().startsWith('#')) at++;
    const joined = lines.slice(first, at + 1).map((line) => line.replace(/\\$/, ''));
    declarations.push(...readRequirement(joined.join(''), first + 1));
  }
  return isProse(lines, declarations) ? [unread(1, 'It is prose, not a list of requirements.')] : declarations;
}
