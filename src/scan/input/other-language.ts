import { languages } from '../../catalog/languages.ts';
import { UnscannableError } from '../limits.ts';

/** Extensions and interpreters, beyond the one extension that each language of the site has. */
const otherMarks: Record<string, string> = {
  C: 'c h',
  'C++': 'cc cpp cxx hpp',
  'C#': 'cs',
  Clojure: 'cljs cljc bb',
  'Common Lisp': 'cl lsp sbcl',
  Dart: 'dart',
  Elixir: 'ex elixir',
  Erlang: 'hrl escript',
  'F#': 'fs',
  Groovy: 'groovy',
  HTML: 'html htm',
  JavaScript: 'js jsx mjs cjs node',
  Julia: 'jl julia',
  Kotlin: 'kt kts',
  Lua: 'lua',
  OCaml: 'ml',
  Perl: 'pl pm perl',
  PHP: 'php',
  PowerShell: 'ps1',
  R: 'r rmd rscript',
  Ruby: 'rake ruby',
  Scala: 'sc',
  'a shell script': 'sh bash zsh',
  SQL: 'sql',
  Swift: 'swift',
  TypeScript: 'tsx mts cts',
};

const languageByMark = new Map<string, string>([
  ...Object.values(languages).map(({ extension, name }): [string, string] => [extension, name]),
  ...Object.entries(otherMarks).flatMap(([name, marks]) =>
    marks.split(' ').map((mark): [string, string] => [mark, name]),
  ),
]);

/** Much of Ruby or R parses as Python, and would get a report that looks right. */
export function refuseOtherLanguage(path: string, text: string): void {
  const extension = /\.(\w+)$/.exec(path)?.[1];
  const interpreter = /^#! ?\S*\/(?:env +)?(\w+)(?:\s|$)/.exec(text.slice(0, 200))?.[1];
  const language = languageByMark.get((extension ?? interpreter ?? '').toLowerCase());
  if (language && language !== languages.python.name) {
    throw new UnscannableError(`It is ${language}, and the scanner reads only Python.`);
  }
}
