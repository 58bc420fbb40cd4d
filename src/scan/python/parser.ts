import { Language, Parser, type ParseState, type Tree } from 'web-tree-sitter';
import { limits, UnscannableError } from '../limits.ts';
import { type Flaw, lowerTree } from './lower.ts';
import { createTreeReader } from './read-tree.ts';
import { absent, type Syntax } from './syntax.ts';

/** Where the two WebAssembly files are. Node finds the runtime by itself. */
export interface ParserFiles {
  grammar: Uint8Array | string;
  runtimeUrl?: string;
}

export interface Parsed {
  root: Syntax;
  flaws: Flaw[];
}

export interface PythonParser {
  /** Undefined when the source has a syntax error. */
  parse(source: string): Parsed | undefined;
  /** Whatever tree-sitter recovers, with `unparsed` nodes for the rest. */
  parseLoosely(source: string): Parsed;
  accepts(source: string): boolean;
}

export async function createParser({ grammar, runtimeUrl }: ParserFiles): Promise<PythonParser> {
  await Parser.init(runtimeUrl ? { locateFile: (): string => runtimeUrl } : {});
  const language = await Language.load(grammar);
  const parser = new Parser().setLanguage(language);
  const readTree = createTreeReader(language);

  /** Unless it `recovers`, it gives up at the first error, since recovering is what takes time. */
  function withTree<Result>(source: string, recovers: boolean, read: (tree: Tree) => Result): Result | undefined {
    const deadline = Date.now() + limits.parseSeconds * 1000;
    const progressCallback = ({ hasError }: ParseState): boolean => (hasError && !recovers) || Date.now() > deadline;
    const tree = parser.parse(source, null, { progressCallback });
    if (!tree) parser.reset();
    try {
      if (!tree && Date.now() > deadline) {
        throw new UnscannableError(`Parsing took more than ${limits.parseSeconds} seconds, which is the limit.`);
      }
      return tree && (recovers || !tree.rootNode.hasError) ? read(tree) : undefined;
    } finally {
      tree?.delete();
    }
  }

  function lower(tree: Tree, source: string): Parsed {
    const flaws: Flaw[] = [];
    return { root: lowerTree(readTree(tree, source), source, flaws), flaws };
  }

  return {
    parse: (source) => withTree(source, false, (tree) => lower(tree, source)),
    parseLoosely: (source) => withTree(source, true, (tree) => lower(tree, source)) ?? { root: absent, flaws: [] },
    accepts: (source) => withTree(source, false, () => true) ?? false,
  };
}
