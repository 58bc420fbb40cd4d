const MAX_DEPTH = 100;
const PEEKS_PER_CHARACTER = 200;

/** A position in printed text. */
export class Cursor {
  readonly text: string;
  position: number;
  private depth = 0;
  private peeks = 0;

  constructor(text: string, position = 0) {
    this.text = text;
    this.position = position;
  }

  get done(): boolean {
    return this.position >= this.text.length;
  }

  get isInsideValue(): boolean {
    return this.depth > 0;
  }

  /** Text full of unclosed brackets is read again from each of them. Past this much work it counts as plain text. */
  get exhausted(): boolean {
    return this.peeks > (this.text.length + 1000) * PEEKS_PER_CHARACTER;
  }

  /** Patterns must be sticky. */
  peek(expected: string | RegExp): string | undefined {
    this.peeks++;
    if (typeof expected === 'string') return this.text.startsWith(expected, this.position) ? expected : undefined;
    expected.lastIndex = this.position;
    return expected.exec(this.text)?.[0];
  }

  take(expected: string | RegExp): string | undefined {
    const found = this.peek(expected);
    this.position += found?.length ?? 0;
    return found;
  }

  takeGroups(pattern: RegExp): (string | undefined)[] | undefined {
    const start = this.position;
    if (this.take(pattern) === undefined) return undefined;
    pattern.lastIndex = start;
    return pattern.exec(this.text) ?? undefined;
  }

  /** Reads one level deeper, and goes back to where it was if that fails. */
  attempt<Result>(read: () => Result | undefined): Result | undefined {
    const start = this.position;
    const result = ++this.depth > MAX_DEPTH || this.exhausted ? undefined : read();
    this.depth--;
    if (result === undefined) this.position = start;
    return result;
  }
}
