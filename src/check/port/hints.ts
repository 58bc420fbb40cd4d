// What the two sources say about the inputs that matter.
import { textsMatching } from '../inputs/texts.ts';
import type { Random } from '../random.ts';
import { literalBody, type Reach, replaceLiterals } from './source-text.ts';

const MOST_TEXTS = 80;
const MOST_NUMBERS = 40;
const MOST_MATCHES = 120;
const MATCHES_OF_A_PATTERN = 16;

const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', f: '\f', v: '\v', 0: '\0' };

function contentOf(literal: string): string {
  const body = literalBody(literal);
  if (/^([bf]?r|#"|\/)/i.test(literal) || (literal.startsWith('`') && !literal.includes('${'))) return body;
  return body.replace(
    /\\(?:x(\w\w)|u(\w{4})|u\{(\w+)\}|U(\w{8})|([^]))/g,
    (whole, ...groups: (string | undefined)[]) => {
      const [plain, point] = [groups[4], parseInt(groups.slice(0, 4).find(Boolean) ?? '', 16)];
      if (plain !== undefined) return ESCAPES[plain] ?? (/\w/.test(plain) ? whole : plain);
      return point <= 0x10ffff ? String.fromCodePoint(point) : '';
    },
  );
}

const isPattern = (content: string): boolean =>
  /\\[dwsbSW]|\[[^\]]+\][+*?{]|\[\^|\w-\w\]|\(\?|\.[+*]|\(\w+\||[\w)]\$$/.test(content);

/** As near as JavaScript comes. A lookaround is left out, so some of the texts that are made just fail to match. */
function javaScriptPattern(pattern: string): string {
  const compact = pattern.includes('\n') ? pattern.replace(/(?<![\\[])#.*|(?<![\\[])\s+/g, '') : pattern;
  return compact
    .replace(/\(\?P?<\w+>/g, '(')
    .replace(/\(\?[a-zA-Z]+\)|\(\?<?[=!](?:\\.|\[[^\]]*\]|[^()\\[])*\)|\\[bBAZz]|(?<![\\[])[$^](?![^[]*\])/g, '')
    .replace(/\\([^\w^$.*+?()[\]{}|/\\-])/g, '$1');
}

/** A message is for people, and its words would crowd out those that the function looks for. */
const withoutMessages = (code: string): string =>
  code.replace(/(\braise |\bthrow\b|ex-info|errors\.New|Errorf|panic!?\(|\bErr\(|Error\(|Exception[.(]).*/g, '');

export interface SourceHints {
  texts: string[];
  numbers: number[];
  /** The shortest texts, once for each time that they are written. */
  separators: string[];
  /** Texts that the sources' regular expressions match. */
  matches: string[];
}

export function hintsFrom(reaches: readonly Reach[], random: Random): SourceHints {
  const contents = reaches.map((reach) => {
    const found: string[] = [];
    replaceLiterals({ ...reach, code: withoutMessages(reach.code) }, (literal) => (found.push(contentOf(literal)), ''));
    return found;
  });
  const pieces = contents.flat().flatMap((content) => {
    if (isPattern(content))
      return content.replace(/\\\w|\[[^\]]*\]|\?P?<\w+>|\{[\d,]+\}/g, ' ').match(/\p{L}{2,}|[-,;:/=@#_'"]/gu) ?? [];
    // What a template's holes leave is what the text is made of.
    const parts = content.split(/\$?\{[^{}]*\}|%[-+.\d]*[a-z]/).filter((part) => part.length <= 40);
    return [
      ...parts,
      ...(content.length > 3 && /^\S*$/.test(content) && !/\p{L}{2}/u.test(content) ? Array.from(content) : []),
    ];
  });
  const texts = [...new Set(pieces)].filter((piece) => piece && !/\p{Cs}/u.test(piece));
  const variants = texts
    .filter((piece) => /^\p{L}{2,12}$/u.test(piece))
    .map((word) => (word === word.toLowerCase() ? word.toUpperCase() : word.toLowerCase()));

  const numbers = reaches
    .flatMap(
      (reach) =>
        replaceLiterals(reach, () => '""').match(
          /(?<![\w.])(0x[\da-f_]+|\d[\d_]*(\.\d+)?(e-?\d+)?)( *\*\*? *\d[\d_]*(?![\d.]))*/gi,
        ) ?? [],
    )
    .flatMap((written) => {
      const factors = written
        .replaceAll('_', '')
        .split(/(?<!\*)\*(?!\*)/)
        .map((power) =>
          power
            .split('**')
            .map(Number)
            .reduce((a, b) => a ** b),
        );
      return [...factors, factors.reduce((a, b) => a * b)];
    })
    .filter(Number.isFinite);

  const patterns = [...new Set((contents[0] ?? []).filter(isPattern).map(javaScriptPattern))];
  const each = Math.max(2, Math.min(MATCHES_OF_A_PATTERN, Math.floor(MOST_MATCHES / patterns.length)));
  const matches = patterns
    .slice(0, MOST_MATCHES / 2)
    .map((pattern) => textsMatching(pattern, each, random.between(0, 2 ** 30)));
  return {
    texts: [...random.shuffled(texts), ...random.shuffled(variants).slice(0, Math.ceil(texts.length / 4))].slice(
      0,
      MOST_TEXTS,
    ),
    separators: pieces.filter((piece) => /^[^\p{Cs}]{1,2}$/u.test(piece)),
    numbers: random.shuffled([...new Set(numbers)]).slice(0, MOST_NUMBERS),
    matches: [...new Set(matches.flat())].filter((match) => /^[\t\n\r -~]+$/.test(match) || /^\P{C}+$/u.test(match)),
  };
}
