import type { Job } from '../serve-engine.ts';
import { describeFailure } from './describe-failure.ts';
import * as boxes from './java/boxes.ts';
import * as classes from './java/classes.ts';
import * as collections from './java/collections.ts';
import * as decimal from './java/decimal.ts';
import * as format from './java/format.ts';
import * as hashOrder from './java/hash-order.ts';
import * as io from './java/io.ts';
import * as math from './java/math.ts';
import * as members from './java/members.ts';
import * as numbers from './java/numbers.ts';
import * as operators from './java/operators.ts';
import * as regex from './java/regex.ts';
import * as rewrite from './java/rewrite.ts';
import * as strings from './java/strings.ts';
import concurrency from './prelude/concurrency.clj?raw';
import interop from './prelude/interop.clj?raw';
import ioPrelude from './prelude/io.clj?raw';
import leftovers from './prelude/leftovers.clj?raw';
import main from './prelude/main.clj?raw';
import numbersPrelude from './prelude/numbers.clj?raw';
import overrides from './prelude/overrides.clj?raw';
import printing from './prelude/printing.clj?raw';
import sequences from './prelude/sequences.clj?raw';
import stringsPrelude from './prelude/strings.clj?raw';
import test from './prelude/test.clj?raw';
import types from './prelude/types.clj?raw';

/** In order: each file may use those before it. */
const PRELUDE = [
  overrides,
  interop,
  sequences,
  printing,
  numbersPrelude,
  stringsPrelude,
  types,
  ioPrelude,
  concurrency,
  leftovers,
  main,
];

type RunMain = (libraries: string, source: string, settings: object, out: io.Writer, err: io.Writer) => number;

/**
 * scittle has ClojureScript's semantics. This replaces the parts of its core in which the JVM differs, and gives the
 * function that runs a program. The prelude reaches the TypeScript half as `js/jvm`.
 */
export function imitateJvm(evaluate: (source: string) => unknown): (job: Job) => number {
  const modules = [
    boxes,
    classes,
    collections,
    decimal,
    format,
    hashOrder,
    io,
    math,
    members,
    numbers,
    operators,
    regex,
    rewrite,
    strings,
  ];
  Object.assign(globalThis, { jvm: Object.assign({ describeFailure }, ...modules) });
  for (const file of PRELUDE) evaluate(file);
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- defined in main.clj
  const runMain = evaluate('jvm.main/run-main') as RunMain;
  evaluate("(in-ns 'user)");

  return ({ project, source, settings, print }) => {
    // The JVM writes half of a surrogate pair as a question mark.
    const writerTo = (stream: 'stdout' | 'stderr'): io.Writer =>
      new io.Writer((text) => print(stream, text.replace(/\p{Cs}/gu, '?')));
    const program = `(in-ns 'user) ${rewrite.rewriteProgram(source)}`;
    // There is no class path, so the other files are loaded first, in their order, and `require` finds them loaded.
    const others = Object.entries(project.files).flatMap(([path, text]) => (path === project.main ? [] : text));
    const needsTest = [source, ...others].some((text) => text.includes('clojure.test'));
    const libraries = [...(needsTest ? [test] : []), ...others]
      .map((text) => `(in-ns 'user) ${rewrite.rewriteProgram(text)}`)
      .join('\n');
    return runMain(libraries, program, settings, writerTo('stdout'), writerTo('stderr'));
  };
}
