import { errorClass, Unsupported } from './java/classes.ts';
import { isRealNamespace } from './java/real-names.ts';

interface Frame {
  ns: string | null;
  name: string | null;
  line: number | null;
  column: number | null;
}

/** What the prelude gathers from an error that ended the program. */
interface Failure {
  /** What was thrown, unless the interpreter itself refused the program. */
  cause: unknown;
  message: string;
  /** The innermost first. They include the prelude's. */
  frames: Frame[];
  isSyntax: boolean;
  /** Where reading stopped, and where the bracket or string that was open there began. */
  readerLine: number | null;
  openedLine: number | null;
}

/** ClojureScript's and JavaScript's messages name their own internals, which are minified. */
const REWORDINGS: [RegExp, string][] = [
  [/^No protocol method \w+\.-(\S+) defined for type [^]*?: ([^]*)/, '$1 is not supported on: $2'],
  [/^(nth not supported on this type) [^]*/, '$1'],
  [/^Cannot call .* with (\d+) arguments|^Invalid arity: (\d+)/, 'Wrong number of args ($1$2)'],
  [/ at \[(\d+)[, ]\d+\]$/, ' on line $1'],
  [/^\[line \d+, col \d+\] /, ''],
];

function reworded(message: string, cause: unknown): string {
  if (!(cause instanceof TypeError)) return REWORDINGS.reduce((text, [from, to]) => text.replace(from, to), message);
  if (/\bnull\b/.test(message)) return 'nil was called as a function, or given where a value is needed';
  if (/\bundefined\b/.test(message) && !/not a function/.test(message)) return 'An argument is missing';
  return 'A value that is not a function was called, or an argument has the wrong type';
}

function isDefinition(source: string, { name, line, column }: Frame): boolean {
  return Boolean(name && line && column && source.split('\n')[line - 1]?.startsWith('(def', column - 1));
}

function lineOfTag(source: string, message: string): number | undefined {
  const offset = source.indexOf(`#${/^No reader function for tag (\S+)/.exec(message)?.[1]}`);
  return offset < 0 ? undefined : source.slice(0, offset).split('\n').length;
}

/** The error as the JVM's launcher lays it out, with a line of the person's own program. */
export function describeFailure(source: string, failure: Failure): string {
  const { cause, isSyntax, readerLine, openedLine } = failure;
  const said = cause instanceof Error ? cause.message : failure.message;
  let message = reworded(said, cause);
  const frames = failure.frames.filter(({ ns, line }) => line && !/^(jvm|clojure)\./.test(ns ?? ''));
  // A function refuses its arguments from inside, but the mistake is in the call.
  if (message.startsWith('Wrong number of args') && frames[0] && frames[1] && isDefinition(source, frames[0])) {
    message = message.replace(/\/fn$/, () => `/${frames[0]?.name}`);
    frames.shift();
  }
  const tagLine = lineOfTag(source, said);
  const line = frames[0]?.line ?? (said.startsWith('EOF') ? openedLine : null) ?? readerLine ?? tagLine;
  const place = line ? `(main.clj:${line})` : '(main.clj)';

  const namespace = /^Could not find namespace:? (\S+?)\.?$/.exec(said)?.[1];
  if (cause instanceof Unsupported || (namespace && isRealNamespace(namespace))) {
    return `Not in the browser, at ${place}.\n${message}`;
  }
  if (namespace)
    return `Execution error (FileNotFoundException) at ${place}.\nThere is no namespace ${namespace} on the class path.`;
  if (isSyntax || tagLine || cause === null) return `Syntax error at ${place}.\n${message}`;
  if (cause instanceof Error) return `Execution error (${errorClass(cause).shortName}) at ${place}.\n${message}`;
  return `Execution error (ClassCastException) at ${place}.\nOnly an exception can be thrown`;
}
