import type { LanguageId } from '../catalog/languages.ts';
import type { Token, Tokens } from '../catalog/tokens.ts';
import { KEYWORDS } from './shape.ts';

const PIECE = /("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'(?!\w)|`[^`]*`|(?<![\w-])[a-z_][\w?!/-]*(?<![/-])|\b\d[\w.]*)/i;

function kindOf(piece: string, before: string, after: string, isLisp: boolean): Token {
  if (/^["'`]/.test(piece)) return ['s', piece];
  if (/^\d/.test(piece)) return ['n', piece];
  if (KEYWORDS.has(piece) && !before.endsWith('.')) return ['k', piece];
  return (isLisp ? /\(\.?$/.test(before) : after.startsWith('(') || before.endsWith('.')) ? ['f', piece] : piece;
}

/** Rough colours for a short phrase. It holds the reader's own words, so the build cannot have highlighted it. */
export function highlight(code: Tokens, language: LanguageId): Tokens {
  const isLisp = language === 'clojure' || language === 'common-lisp';
  // A hole may stand inside a string, so holes are masked rather than cut out.
  const holes = code.filter((token) => typeof token !== 'string');
  const pieces = code
    .map((token) => (typeof token === 'string' ? token : '\0'))
    .join('')
    .split(PIECE);
  return pieces.flatMap((piece, at) => {
    const token = at % 2 === 0 ? piece : kindOf(piece, pieces[at - 1] ?? '', pieces[at + 1] ?? '', isLisp);
    return piece.split(/(\0)/).flatMap((text): Tokens => {
      if (text === '\0') return holes.splice(0, 1);
      return text ? [typeof token === 'string' ? text : [token[0], text]] : [];
    });
  });
}
