// What can be seen in a function's text without understanding it: the helpers that it reaches, and their literals.
import type { ByLanguage, LanguageId } from '../../catalog/languages.ts';
import type { Source } from '../signatures/signature.ts';

interface Lexicon {
  comment: RegExp;
  string: RegExp;
  /** Matches a line that defines something, and captures its name. */
  definition: RegExp;
}

const QUOTED = String.raw`"(?:[^"\\\n]|\\[^])*"`;
const SINGLE = String.raw`'(?:[^'\\\n]|\\[^])*'`;
const CHARACTER = String.raw`'(?:[^'\\\n]|\\.[\w{}]*)'`;
const TRIPLE = String.raw`"""[^]*?"""`;
const SLASHES = /\/\/.*|\/\*[^]*?\*\//;
const either = (...patterns: string[]): RegExp => new RegExp(patterns.join('|'));

const lexicons: ByLanguage<Lexicon> = {
  python: {
    comment: /#.*/,
    string: new RegExp(String.raw`(?:\b[rRbBfFu]{1,2})?(?:${TRIPLE}|'''[^]*?'''|${QUOTED}|${SINGLE})`),
    definition: /^\s*(?:async +)?(?:def|class) +(?!__\w*init__)(\w+)|^ {0,4}(\w+) *(?::[^=]+)?=(?!=)/,
  },
  clojure: {
    comment: /;.*/,
    string: /#?"(?:[^"\\]|\\[^])*"|\\\S\w*/,
    definition: /^\(def\S*\s+(?:\^(?:\{[^}]*\}|\S+)\s+)*([^\s()[\]]+)/,
  },
  go: {
    comment: SLASHES,
    string: either('`[^`]*`', QUOTED, CHARACTER),
    definition: /^(?:func +(?:\([^)]*\) *)?|var +|const +|type +)(\w+)|^\t(\w+)(?: +[\w.[\]]+)?(?: *= |$| +struct)/,
  },
  scala: {
    comment: SLASHES,
    string: either(TRIPLE, QUOTED, CHARACTER),
    definition: /^\s*(?:[\w@[\]]+ +)*?(?:def|va[lr]|class|object|enum|trait|type) +(\w+)/,
  },
  typescript: {
    comment: SLASHES,
    string: either(
      '`(?:[^`\\\\]|\\\\[^])*`',
      QUOTED,
      SINGLE,
      String.raw`(?<=(?:[(,=:[!&|?>]|return)\s{0,20})/(?![/*])(?:\[(?:\\.|[^\]\\\n])*\]|\\.|[^/\\[\n])+/[a-z]*`,
    ),
    definition:
      /^(?:\w+ +)*?(?:function\*?|const|let|var|class|enum|interface|type) +([\w$]+)|^\s+(?:\w+ +)*?static +(?:\w+ +)*(\w+)/,
  },
  rust: {
    comment: SLASHES,
    string: either('r#"[^]*?"#', String.raw`\br"[^"]*"`, String.raw`"(?:[^"\\]|\\[^])*"`, CHARACTER),
    definition: /^\s*(?:[\w()]+ +)*?(?:fn|const(?! fn)|static|struct|enum|type|mod) +(\w+)/,
  },
  java: {
    comment: SLASHES,
    string: either(TRIPLE, QUOTED, CHARACTER),
    definition:
      /^\s*(?:\w+ +)*?(?:class|record|enum|interface) +(\w+)|^\s*(?!return|throw|new|else)(?:[\w<>[\],.?]+ +)+(\w+) *[(=]/,
  },
};

/** Inside one of these, each member is a definition of its own. Inside a function, nothing is. */
const CONTAINER =
  /^\s*(?:[\w()[\]]+ +)*?(?:class|object|trait|impl|mod|interface|record|extension|package)\b|^(?:var|const|type) \(|^(?:try|except|else|if (?!__name__).*):$|^except .*:$/;

interface Definition {
  name: string;
  /** The class or object that it is a member of. */
  owner?: string;
  /** Without comments and docstrings. */
  code: string;
}

function tokenPattern(language: LanguageId): RegExp {
  const { comment, string } = lexicons[language] ?? {};
  return new RegExp(`(${comment?.source})|${string?.source}`, 'g');
}

const blank = (text: string): string => text.replace(/[^\n]/g, ' ');

/** Nothing moves, so that a position means the same in the result. */
function withoutComments(text: string, language: LanguageId): string {
  return text.replace(tokenPattern(language), (token: string, comment: string | undefined, start: number) => {
    const before = text.slice(Math.max(0, start - 80), start);
    const isDocstring =
      language === 'python'
        ? /^r?("""|''')/.test(token) && /(^|:\s*\n)\s*$/.test(before)
        : language === 'clojure' && /\((defn-?|ns) \S+\s+$/.test(before);
    return comment || isDocstring ? blank(token) : token;
  });
}

/** A definition runs until the next line that is indented no further, other than one that closes a bracket. */
export function definitionsIn(text: string, language: LanguageId): Definition[] {
  const code = withoutComments(text.replaceAll('\r\n', '\n'), language);
  const lines = code.split('\n');
  const outlines = code
    .replace(tokenPattern(language), (token) => `"${blank(token.slice(1))}`.replace(/\n */g, '\n'))
    .split('\n');
  const definitions: Definition[] = [];
  const open: { indent: number; definition?: Definition; holdsMembers: boolean }[] = [];
  for (const [index, outline] of outlines.entries()) {
    const indent = outline.search(/\S/);
    if (indent >= 0 && !/^\s*[)\]{}]/.test(outline)) {
      while ((open.at(-1)?.indent ?? -1) >= indent) open.pop();
      if (open.at(-1)?.holdsMembers ?? true) {
        const name = lexicons[language]?.definition.exec(outline)?.slice(1).find(Boolean);
        const definition = name ? { name, owner: open.at(-1)?.definition?.name, code: '' } : open.at(-1)?.definition;
        if (name && definition) definitions.push(definition);
        open.push({ indent, definition, holdsMembers: CONTAINER.test(outline) });
      }
    }
    const { definition } = open.at(-1) ?? {};
    if (definition) definition.code += `${lines[index]}\n`;
  }
  return definitions;
}

export const namesIn = (code: string, language: LanguageId): Set<string> =>
  new Set(code.match(language === 'clojure' ? /[^\s()[\]{}@,'"#/^~`]+/g : /[\p{L}_$][\p{L}\p{N}_$]*/gu));

/** A function's text, with that of every helper, constant and type that it names, and so on. */
export interface Reach {
  language: LanguageId;
  code: string;
  names: Set<string>;
  /** Those of the names that it defines itself. */
  defined: Set<string>;
  /** Each literal as it is written, quotes included. */
  literals: string[];
  /** The whole of the files that it is in, for what it takes from their imports. */
  surroundings: string;
}

/** In these, a file sees another's names only through an import. */
const IMPORT_LINES: ByLanguage<RegExp> = {
  python: /^\s*(?:from +\S+ +)?import +(?:\([^)]*\)|.*)/gm,
  typescript: /^(?:import|export) [^;=]*?from .*|.*\brequire\(.*/gm,
};

export function readText({ files, path, language }: Source): (name: string, owner?: string) => Reach {
  const parsed = new Map<string, Definition[]>();
  const definitionsOf = (file: string): Definition[] =>
    parsed.get(file) ?? parsed.set(file, definitionsIn(files[file] ?? '', language)).get(file) ?? [];
  const pattern = IMPORT_LINES[language];

  /** The names that some code could mean in another file: what its own file imports, and what follows those. */
  function namesAbroad(code: string, file: string): Set<string> {
    const used = namesIn(code, language);
    const lines = pattern && (files[file]?.match(pattern) ?? []).join('\n');
    if (lines === undefined || /import +\*$/m.test(lines)) return used;
    const imported = namesIn(lines, language);
    const qualified = [...code.matchAll(/(?<![\w.])(\w+)\.([\w.]+)/g)].flatMap(([, first = '', rest = '']) =>
      imported.has(first) ? rest.split('.') : [],
    );
    return new Set([...[...used].filter((name) => imported.has(name)), ...qualified]);
  }

  return (name, owner = '') => {
    const reached = new Map<Definition, string>();
    const names = new Set([name, owner]);
    const wanted = new Map(Object.keys(files).map((file) => [file, new Set(file === path ? names : [])]));
    for (let before = -1; reached.size > before; ) {
      before = reached.size;
      for (const [file, own] of wanted) {
        const mayDefine = [...own].some((each) => files[file]?.includes(each));
        for (const definition of mayDefine ? definitionsOf(file) : []) {
          // A member counts only once its class has been named, since many classes have a `write`.
          const isNamed = definition.owner
            ? names.has(definition.name) && own.has(definition.owner)
            : own.has(definition.name);
          const isNeighbour = own.has(definition.name) && !pattern;
          if (reached.has(definition) || !(isNamed || isNeighbour) || (definition.name === 'main' && name !== 'main'))
            continue;
          reached.set(definition, file);
          for (const used of namesIn(definition.code, language)) for (const set of [names, own]) set.add(used);
          for (const used of wanted.size > 1 ? namesAbroad(definition.code, file) : [])
            for (const other of wanted.values()) other.add(used);
        }
      }
    }
    const code = [...reached.keys()].map((definition) => definition.code).join('');
    const surroundings = [...new Set(reached.values())].map((file) => files[file]).join('\n');
    // Clojure's `{:strs [a]}` reads the key "a".
    const keys = [...code.matchAll(/:strs\s+\[([^\]]*)/g)].flatMap(([, list = '']) =>
      list.split(/[\s,]+/).map((key) => `"${key}"`),
    );
    const defined = new Set([...reached.keys()].map((definition) => definition.name));
    return {
      language,
      code,
      names,
      defined,
      literals: [...(code.match(tokenPattern(language)) ?? []), ...keys],
      surroundings,
    };
  };
}

/** The code with its literals replaced by what `replace` gives. */
export const replaceLiterals = (
  { code, language }: Pick<Reach, 'code' | 'language'>,
  replace: (literal: string) => string,
): string => code.replace(tokenPattern(language), replace);

/** What stands between a literal's quotes. */
export const literalBody = (literal: string): string =>
  /^(?:[a-z]*#?)("""|'''|["'`/])([^]*)\1[a-z#]*$/i.exec(literal)?.[2] ?? (literal.length === 2 ? literal.slice(1) : '');

export const holdsText = ({ literals }: Reach, text: string): boolean =>
  literals.some((literal) => literalBody(literal) === text);
