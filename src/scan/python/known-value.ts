import { bool, float, int, NULL, text, type Value } from '../../check/value.ts';
import { sourcesOf } from './follow-values.ts';
import { part, type Syntax } from './syntax.ts';

const MOST_STEPS = 200;
const escapes: Record<string, string> = { n: '\n', t: '\t', r: '\r', f: '\f', v: '\v', a: '\x07', b: '\b', '\n': '' };

/** The text that the inside of a string literal stands for. */
export function unescaped(written: string): string {
  return written.replace(
    /\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00[\da-fA-F]{6}|[0-7]{1,3}|[\n\\'"abfnrtv])/g,
    (_, code: string) => {
      if (/^[xuU]/.test(code)) return String.fromCodePoint(Math.min(Number.parseInt(code.slice(1), 16), 0x10ffff));
      return /^\d/.test(code) ? String.fromCharCode(Number.parseInt(code, 8)) : (escapes[code] ?? code);
    },
  );
}

function numberWritten(written: string): Value | undefined {
  const digits = written.replaceAll('_', '').replace(/^-+/, '');
  const sign = /^(--)*-[^-]/.test(written) ? -1 : 1;
  if (/^(\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.test(digits) && digits.length < 400)
    return int(BigInt(sign) * BigInt(digits));
  return Number.isNaN(Number(digits)) ? undefined : float(sign * Number(digits));
}

function negated(value: Value | undefined): Value | undefined {
  if (value?.kind === 'int') return int(-value.value);
  return value?.kind === 'float' ? float(-value.value) : undefined;
}

function calculated(operator: string, left?: Value, right?: Value): Value | undefined {
  if (operator === '+' && left?.kind === 'text' && right?.kind === 'text') return text(left.value + right.value);
  if (left?.kind !== 'int' || right?.kind !== 'int') return undefined;
  const [a, b] = [left.value, right.value];
  if (operator === '+' || operator === '-') return int(operator === '+' ? a + b : a - b);
  if (operator === '/' && b !== 0n) return float(Number(a) / Number(b));
  if ((operator === '<<' || operator === '**') && b >= 0n && b < 200n && BigInt.asIntN(64, a) === a) {
    return int(operator === '<<' ? a << b : a ** b);
  }
  return operator === '*' ? int(a * b) : undefined;
}

/** Each value that an expression may have, with `undefined` among them if it may also have others. */
export function valuesOf(node: Syntax): (Value | undefined)[] {
  let steps = MOST_STEPS;

  function only(inner: Syntax): Value | undefined {
    const [source, other] = sourcesOf(inner);
    return source && !other ? evaluate(source) : undefined;
  }

  function evaluate(source: Syntax): Value | undefined {
    if (--steps < 0) return undefined;
    switch (source.kind) {
      case 'number':
        return numberWritten(source.text);
      case 'string':
        return text(source.modifier.includes('r') ? source.text : unescaped(source.text));
      case 'constant':
        return source.text === 'None' ? NULL : source.text === '...' ? undefined : bool(source.text === 'True');
      case 'unary':
        return source.text === '-' ? negated(only(part(source, 0))) : undefined;
      case 'binary':
        return calculated(source.text, only(part(source, 0)), only(part(source, 1)));
      case 'list':
      case 'tuple':
      case 'set': {
        const items = source.parts.slice(0, MOST_STEPS).flatMap((item) => only(item) ?? []);
        return items.length === source.parts.length
          ? { kind: source.kind === 'set' ? 'set' : 'list', items }
          : undefined;
      }
      default:
        return undefined;
    }
  }

  const sources = sourcesOf(node);
  // A list that is filled later starts as a literal, which says nothing of what it then holds.
  const isFilledLater = (source: Syntax): boolean =>
    source !== node && source.parts.length === 0 && source.kind === 'list';
  return sources.map((source) => (isFilledLater(source) ? undefined : evaluate(source)));
}

/** The one value that an expression has, if the code shows it. */
export function knownValue(node: Syntax): Value | undefined {
  const values = valuesOf(node);
  return values.length === 1 ? values[0] : undefined;
}
