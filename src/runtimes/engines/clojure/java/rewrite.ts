import { classes } from './classes.ts';
import { isRealDefaultClass } from './real-names.ts';

const TOKEN =
  /;.*|#?"(?:\\[^]|[^"\\])*"|\\[^][^\s,;"()[\]{}\\]*|\^\[[\w\s./]*\]|#.|[^\s,;"()[\]{}@^`~\\'][^\s,;"()[\]{}@^`~\\]*|[^]/g;
const IMPORT = /\(:?import\s(?:[^()]|\([^()]*\))*\)/g;
const DEFINED_TYPE = /(?=[A-Z])(?<=(?:\(def(?:record|type|protocol|n-?)?|:as)\s+)[A-Z][\w-]*/g;
const CLASS_USE = /^((?:[a-z]\w*\.)*)([A-Z][\w$]*)(\.|\/.+)?$/;
const NOT_A_PLAIN_NUMBER =
  /^[+-]?(\d+\/\d+|\d+N|\d{16,}|0x[\da-fA-F]{14,}|\d+(\.\d*)?([eE][+-]?\d+)?M|\d+(?=[.eE])(\.\d*)?([eE][+-]?\d+)?)$/;

/** The prelude has a reader for each tag. A regex may span lines, so line breaks are kept as they are. */
function tagged(tag: string, text: string): string {
  const lines = text.split('\n').map((line) => JSON.stringify(line));
  return ` #jvm/${tag} (${lines.join('\n')}) `;
}

function literal(token: string): string | undefined {
  if (token.startsWith('\\')) return tagged('char', token.slice(1));
  if (token.startsWith('#"')) return tagged('regex', token.slice(2, -1));
  return NOT_A_PLAIN_NUMBER.test(token) ? tagged('number', token) : undefined;
}

/** For data that a program reads at run time. */
export const rewriteData = (text: string): string => text.replace(TOKEN, (token) => literal(token) ?? token);

/**
 * Replaces each token that ClojureScript would read differently, or not at all: characters, regexes, numbers other
 * than small integers, and Java's classes and methods. Every form stays on its line.
 */
export function rewriteProgram(source: string): string {
  const imported = new Set(source.match(IMPORT)?.flatMap((form) => form.match(/[A-Z][\w$]*/g) ?? []));
  const defined = new Set(source.match(DEFINED_TYPE));

  function classUse(token: string): string | undefined {
    const [, namespace, name = '', use = ''] = CLASS_USE.exec(token) ?? [];
    if (namespace === undefined) return undefined;
    if (defined.has(name) && !/^(java|clojure)\./.test(namespace)) return use === '.' ? `->${name}` : name + use;
    const javaName = classes.get(name)?.javaName;
    const isVisible = imported.has(name) || /^java\.(lang\.|math\.Big)|\.Callable$/.test(javaName ?? '');
    if (!(namespace ? javaName === namespace + name : javaName && isVisible)) {
      if (namespace || imported.has(name)) return tagged('missing', namespace + name);
      return use && !javaName ? tagged(isRealDefaultClass(name) ? 'missing' : 'unknown', name) : undefined;
    }
    if (use === '.' || use === '/new') return tagged('new', name);
    if (use.startsWith('/.')) return tagged('method', use.slice(2));
    return use ? tagged('static', name + use) : `jvm.class/${name}`;
  }

  const imports = new Map([...source.matchAll(IMPORT)].map(({ index, 0: form }) => [index, index + form.length]));
  let skipTo = 0;
  return source.replace(TOKEN, (token, offset: number) => {
    skipTo = imports.get(offset) ?? skipTo;
    if (offset < skipTo || token.startsWith('^[')) return token.replace(/[^\n]/g, '');
    // A type hint, a tag such as #user.Point, and ##Inf.
    if (source[offset - 1] === '^' || /#.$/.test(source.slice(Math.max(0, offset - 2), offset).replace(/#[({_']/, '')))
      return token;
    if (/^\.[a-zA-Z]/.test(token)) return tagged('method', token.slice(1));
    return literal(token) ?? classUse(token) ?? token;
  });
}
