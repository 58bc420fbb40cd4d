/** A function, because `catch` tests with `instanceof`. */
export interface JavaClass {
  (): void;
  javaName: string;
  shortName: string;
  parents: JavaClass[];
}

// Each line is a package and its classes. A class's parents follow it, and are always named earlier.
const DECLARATIONS = `
java.lang Object Comparable Iterable AutoCloseable Runnable CharSequence Class Number String<CharSequence<Comparable
java.lang Boolean Character<Comparable Long<Number<Comparable Integer<Number Double<Number<Comparable Float<Number
java.lang StringBuilder<CharSequence Math System Thread Throwable Error<Throwable Exception<Throwable
java.lang AssertionError<Error StackOverflowError<Error InterruptedException<Exception RuntimeException<Exception
java.lang ArithmeticException<RuntimeException ClassCastException<RuntimeException
java.lang IllegalArgumentException<RuntimeException IllegalStateException<RuntimeException
java.lang NumberFormatException<IllegalArgumentException IndexOutOfBoundsException<RuntimeException
java.lang StringIndexOutOfBoundsException<IndexOutOfBoundsException NullPointerException<RuntimeException
java.lang UnsupportedOperationException<RuntimeException
java.math BigInteger<Number BigDecimal<Number RoundingMode
java.io Closeable<AutoCloseable File Writer<Closeable StringWriter<Writer StringReader BufferedReader
java.io IOException<Exception FileNotFoundException<IOException
java.util Collection<Iterable List<Collection Set<Collection Map Date UUID Locale
java.util NoSuchElementException<RuntimeException IllegalFormatException<IllegalArgumentException
java.util ArrayList<List ArrayDeque<Collection PriorityQueue<Collection
java.util.regex Pattern Matcher
java.util.concurrent Callable ExecutionException<Exception TimeoutException<Exception
java.util.concurrent CancellationException<IllegalStateException
java.nio.charset StandardCharsets
java.text Normalizer Normalizer$Form
java.time Instant LocalDate LocalTime LocalDateTime ZonedDateTime OffsetDateTime Duration Period DayOfWeek Month
java.time Year YearMonth ZoneId ZoneOffset DateTimeException<RuntimeException
java.time.format DateTimeFormatter DateTimeParseException<DateTimeException
java.time.temporal ChronoUnit ChronoField IsoFields TemporalAdjusters
clojure.lang IFn<Runnable<Callable Fn<IFn IDeref Named Seqable Sequential Counted ILookup Indexed<Counted IReduceInit
clojure.lang IPersistentCollection<Seqable<Iterable Associative<IPersistentCollection<ILookup
clojure.lang ISeq<IPersistentCollection<Sequential<List IPersistentMap<Associative<Counted<Map IRecord<IPersistentMap
clojure.lang IPersistentVector<Associative<Sequential<Indexed<List IPersistentList<ISeq
clojure.lang IPersistentSet<IPersistentCollection<Counted<Set PersistentVector<IPersistentVector<IFn
clojure.lang MapEntry<IPersistentVector<IFn PersistentList<IPersistentList LazySeq<ISeq Cons<ISeq
clojure.lang PersistentArrayMap<IPersistentMap<IFn PersistentHashMap<IPersistentMap<IFn
clojure.lang PersistentTreeMap<IPersistentMap<IFn PersistentHashSet<IPersistentSet<IFn
clojure.lang PersistentTreeSet<IPersistentSet<IFn PersistentQueue<IPersistentCollection<Sequential<Collection
clojure.lang Keyword<IFn<Named<Comparable Symbol<IFn<Named<Comparable Atom<IDeref BigInt<Number Ratio<Number
clojure.lang ExceptionInfo<RuntimeException ArityException<IllegalArgumentException`;

/** By short name. */
export const classes = new Map<string, JavaClass>();

export const classNamed = (name: string): JavaClass => classes.get(name) ?? unsupported(name);

export const isSubclass = (child: JavaClass, parent: JavaClass): boolean =>
  child === parent || child.parents.some((ancestor) => isSubclass(ancestor, parent));

for (const [namespace, ...entries] of DECLARATIONS.trim()
  .split('\n')
  .map((line) => line.split(' '))) {
  for (const [shortName = '', ...named] of entries.map((entry) => entry.split('<'))) {
    const parents = shortName === 'Object' ? [] : [...named, 'Object'].map(classNamed);
    const made: JavaClass = Object.assign(() => {}, { javaName: `${namespace}.${shortName}`, shortName, parents });
    Object.defineProperty(made, Symbol.hasInstance, {
      value: (error: unknown) =>
        error instanceof Error && !(error instanceof Unsupported) && isSubclass(errorClass(error), made),
    });
    classes.set(shortName, made);
  }
}

/** Something that only the JVM has. No `catch` sees it, so it never turns into a wrong answer. */
export class Unsupported extends Error {}

export function unsupported(what: string): never {
  throw new Unsupported(`${what} needs the JVM, and is not available in the browser.`);
}

export class JavaException extends Error {
  constructor(
    readonly javaClass: JavaClass,
    readonly detail: string | null = null,
    cause: unknown = null,
  ) {
    super(detail ?? '', { cause });
  }
}

export function raise(name: string, detail?: string): never {
  throw new JavaException(classNamed(name), detail);
}

/** What the JVM throws in the place of each of ClojureScript's errors. */
const COUNTERPARTS: [RegExp, string][] = [
  [/^Assert failed/, 'AssertionError'],
  [/call stack|too much recursion/, 'StackOverflowError'],
  [/^Index out of bounds|^No item \d+ in vector|^No item -|^Index -?\d+ out of bounds/, 'IndexOutOfBoundsException'],
  [/^Can't pop|^Validator rejected|^Invalid reference state/, 'IllegalStateException'],
  [
    /^No matching clause|^No method in multimethod|is not ISeqable|^Duplicate key|^Vector's key/,
    'IllegalArgumentException',
  ],
  [/^Invalid arity|^Cannot call .* with \d+ arguments|^Wrong number of args/, 'ArityException'],
  [/^nth not supported/, 'UnsupportedOperationException'],
  [/of (null|undefined)|for type null/, 'NullPointerException'],
  [/^No protocol method|is not a function|^Cannot compare|^Doesn't support name/, 'ClassCastException'],
];

export function errorClass(error: Error): JavaClass {
  if (error instanceof JavaException) return error.javaClass;
  if ('data' in error) return classNamed('ExceptionInfo');
  const counterpart = COUNTERPARTS.find(([sign]) => sign.test(error.message))?.[1];
  return classes.get(error.name.replace(/^Error$/, '')) ?? classNamed(counterpart ?? 'RuntimeException');
}
