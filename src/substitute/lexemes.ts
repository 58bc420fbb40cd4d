import type { LanguageId } from '../catalog/languages.ts';

/** A name, a number, a quoted text or a mark, and where it is in its code. */
export interface Lexeme {
  text: string;
  start: number;
  end: number;
}

const QUOTED = /[a-zA-Z]{0,2}(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')|`[^`]*`/.source;
const INFIX = new RegExp(
  `${QUOTED}|\\d\\w*(?:\\.\\d\\w*)?(?:(?<=\\de)[-+]\\d+)?|[\\p{L}_][\\p{L}\\p{N}_]*|[=!]==|\\?[?.]|::|\\.\\.[.=]?|\\*\\*|//|<<|>>|&&|\\|\\||[-=]>|<-|\\+\\+|:\\+|\\+:|[-+*/%<>=!:]=|\\S`,
  'gu',
);
const LISP = /#?"(?:[^"\\]|\\.)*"|#?[([{]|[)\]}]|[^\s,()[\]{}"]+|"/g;

/** The names in a Python f-string are lexemes of their own, between those of its text. */
function splitTemplate({ text, start }: Lexeme): Lexeme[] {
  let end = start;
  const pieces = text.replace(/^f'|'$/g, (quote) => quote.replace("'", '"')).split(/(?<=[^{]\{)([a-z_]\w*)(?=[:!}])/i);
  return pieces.map((piece) => ({ text: piece, start: end, end: (end += piece.length) }));
}

export function lexemesOf(code: string, language: LanguageId): Lexeme[] {
  return [...code.matchAll(language === 'clojure' ? LISP : INFIX)].flatMap(({ 0: text, index }) => {
    const lexeme = { text, start: index, end: index + text.length };
    return language === 'python' && /^f["']/.test(text) ? splitTemplate(lexeme) : lexeme;
  });
}

export const opens = (text: string): boolean => /^#?[([{]$/.test(text);
export const closes = (text: string): boolean => /^[)\]}]$/.test(text);

const RESERVED: Partial<Record<LanguageId, string>> = {
  python:
    'and as assert async await break class continue def del elif else except finally for from global if import in is ' +
    'lambda nonlocal not or pass raise return try while with yield None True False',
  clojure: 'def do fn if let loop new quote recur throw try catch var nil true false',
  scala:
    'abstract case catch class def do else enum export extends final finally for given if implicit import lazy match ' +
    'new null object override package private protected return sealed super then this throw trait try type val var ' +
    'while with yield true false None',
  go:
    'break case chan const continue default defer else fallthrough for func go goto if import interface map package ' +
    'range return select struct switch type var nil true false',
  typescript:
    'await break case catch class const continue debugger default delete do else enum export extends finally for ' +
    'function if import in instanceof interface let new null of package private public return static super switch this ' +
    'throw try typeof undefined var void while with yield true false NaN Infinity',
  rust:
    'as async await box break const continue crate do dyn else enum extern final fn for gen if impl in let loop macro ' +
    'match mod move mut override priv pub ref return self static struct super trait try type unsafe use where while ' +
    'yield true false None',
  java:
    'abstract assert boolean break byte case catch char class const continue default do double else enum extends final ' +
    'finally float for goto if implements import instanceof int interface long native new null package private ' +
    'protected public return short static super switch this throw throws transient try var void while true false',
};

/** Whether a text can be a variable's name. */
export function isName(text: string, language: LanguageId): boolean {
  const form = language === 'clojure' ? /^\p{L}[\p{L}\p{N}_?!*-]*$/u : /^_*\p{L}[\p{L}\p{N}_]*$/u;
  return form.test(text) && !` ${RESERVED[language]} `.includes(` ${text} `);
}
