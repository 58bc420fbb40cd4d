import { Cursor } from './cursor.ts';
import { hintFrom } from './hint.ts';
import { bareScalar, type Notation } from './notation.ts';
import { json } from './notations/json.ts';
import { type Scalar, scalarsOf, type Span, type Value } from './value.ts';

// Punctuation ends a word only before a space, so 1.10.0 and 10:05 stay whole.
const WORD = /(?:[^\s,;=()[\]{}.:!?]|[.:!?](?=\S))+|[^]/uy;
const INSIDE_WORD = /(?<=[\p{L}\p{N}])(?:[\p{L}\p{N}]|\.\d)/uy;
const AFTER_NAME = /(?<=[\p{L}\p{N}_])[^]/uy;

/** One program's output, and the ways to read what stands at its cursor. None of them moves the cursor. */
export class Printout {
  readonly cursor: Cursor;
  private readonly notation: Notation;

  constructor(text: string, notation: Notation) {
    this.cursor = new Cursor(text.replace(/\n$/, ''));
    this.notation = notation;
  }

  printed({ start, end }: Span): string {
    return this.cursor.text.slice(start, end);
  }

  word(): Scalar {
    return this.ahead(() => bareScalar(this.cursor.take(WORD) ?? '', this.cursor, this.notation, false));
  }

  /** In the language's own notation and as JSON, which any language may print. Failing both, as a word. */
  readings(): [Value, ...Value[]] {
    // The brackets of `f(1, 2)` and `xs[0]` belong to the name.
    const notations = this.cursor.peek(AFTER_NAME)
      ? []
      : this.cursor.peek(/[[{]/y)
        ? [this.notation, json]
        : [this.notation];
    const [first = this.word(), ...rest] = notations.flatMap((each) => this.ahead(() => each.read(this.cursor)) ?? []);
    return [first, ...rest];
  }

  /** With its bare strings split as they are in the other side's value. */
  readingLike(model: Value): Value | undefined {
    const { cursor, notation } = this;
    if (notation.strings === 'quoted' || model.kind === 'scalar' || cursor.peek(AFTER_NAME)) return undefined;
    const value = this.ahead(() => notation.read(cursor, hintFrom(model)));
    // Clojure's `[1 2]` holds numbers, unless a bare word beside them shows that `println` printed it.
    const isBareWord = ({ known, literal, text }: Scalar): boolean =>
      known === 'neither' && !literal && /\p{L}/u.test(text);
    return notation.strings === 'bare' || (value && scalarsOf(value).some(isBareWord)) ? value : undefined;
  }

  /** As exactly this text, which may be several words. */
  readingAs(text: string): Scalar | undefined {
    const { cursor } = this;
    const start = cursor.position;
    return this.ahead(() =>
      cursor.take(text) === undefined || cursor.peek(INSIDE_WORD)
        ? undefined
        : { kind: 'scalar', text, known: 'neither', start, end: cursor.position },
    );
  }

  /** The places where the language's printing left something out. */
  cuts(): Span[] {
    const matches = this.notation.cutShort ? this.cursor.text.matchAll(this.notation.cutShort) : [];
    return Array.from(matches, ({ index, 0: mark }) => ({ start: index, end: index + mark.length }));
  }

  private ahead<Result>(read: () => Result): Result {
    const { position } = this.cursor;
    const result = read();
    this.cursor.position = position;
    return result;
  }
}
