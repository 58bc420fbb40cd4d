import { type Overlooked, tentatively } from './overlooked.ts';
import { Partners } from './pair-up.ts';
import { type Agreement, scalarAgreement } from './scalar-agreement.ts';
import { type Entries, type Entry, type Items, plainName, type Scalar, type Value } from './value.ts';

type Collection = Exclude<Value, Scalar>;

/** The first values that differ, one from each side. */
export type Mismatch = [Value, Value];

/** Adds to `overlooked` whatever it passes over on the way. */
export function firstDifference(left: Value, right: Value, overlooked: Overlooked[]): Mismatch | undefined {
  if (isTextOf(left, right)) return ruling({ kind: 'bare-strings', side: 'right' }, [left, right], overlooked);
  if (isTextOf(right, left)) return ruling({ kind: 'bare-strings', side: 'left' }, [left, right], overlooked);
  if (left.wrappers !== right.wrappers) overlooked.push({ kind: 'wrapper', left, right });
  if (left.kind !== 'scalar' && right.kind !== 'scalar') {
    return collectionDifference(readingFor(left, right), readingFor(right, left), overlooked);
  }
  const agreement = left.kind === 'scalar' && right.kind === 'scalar' && scalarAgreement(left, right);
  return ruling(agreement || aliasAgreement(left, right) || aliasAgreement(right, left), [left, right], overlooked);
}

function ruling(agreement: Agreement, here: Mismatch, overlooked: Overlooked[]): Mismatch | undefined {
  if (typeof agreement === 'object') overlooked.push({ ...agreement, left: here[0], right: here[1] });
  return agreement ? undefined : here;
}

function isTextOf(text: Value, other: Value): boolean {
  return text.kind === 'scalar' && text.known === 'text' && other.maybeText === text.text;
}

function aliasAgreement(value: Value, other: Value): Agreement {
  if (value.kind !== 'scalar' || !value.aliases?.some((alias) => !firstDifference(alias, other, []))) return false;
  return value.type === 'symbol' || { kind: value.type === 'enum' ? 'type' : 'several-meanings' };
}

/** The other side decides how to read a value that has two meanings. Trying both would take exponential time. */
function readingFor(value: Collection, other: Collection): Collection {
  const reading = value.kind === 'sequence' || value.kind === 'set' ? value.reading : undefined;
  if (reading?.kind === 'record') {
    return other.kind === 'record' && other.name && other.items.length === reading.items.length ? reading : value;
  }
  if (!reading) return value;
  if (other.kind === 'record')
    return hasNamesForKeys(reading) && other.items.length === reading.entries.length ? reading : value;
  // Two association lists are compared as lists, but a plist and a keyword list have only their maps in common.
  const bothMaps = other.kind !== 'map' && other.reading?.kind === 'map' && !sameShape(value, other);
  return other.kind === 'map' || bothMaps ? reading : value;
}

function sameShape(value: Collection, other: Items): boolean {
  return value.kind === other.kind && value.items.length === other.items.length;
}

function collectionDifference(left: Collection, right: Collection, overlooked: Overlooked[]): Mismatch | undefined {
  const here: Mismatch = [left, right];
  if (left.kind === 'record' || right.kind === 'record') return recordDifference(left, right, overlooked);
  if (left.kind === 'map' || right.kind === 'map') {
    if (left.kind === 'map' && right.kind === 'map') return mapDifference(left, right, overlooked);
    // Go prints an empty set as an empty map.
    return isEmptyUnordered(left) && isEmptyUnordered(right) ? undefined : here;
  }
  if (left.kind === 'set' && right.kind === 'set') {
    const partners = pairUp(left.items, right.items, here, overlooked);
    return 'mismatch' in partners ? partners.mismatch : undefined;
  }
  if (left.kind !== right.kind) overlooked.push({ kind: 'set-and-sequence', left, right });
  return orderedDifference(left.items, right.items, here, overlooked);
}

function isEmptyUnordered(value: Value): boolean {
  return value.kind === 'map' ? value.entries.length === 0 : value.kind === 'set' && value.items.length === 0;
}

function orderedDifference(
  left: Value[],
  right: Value[],
  whole: Mismatch,
  overlooked: Overlooked[],
): Mismatch | undefined {
  for (const [index, item] of left.entries()) {
    const other = right[index];
    const mismatch = other && firstDifference(item, other, overlooked);
    if (mismatch) return mismatch;
  }
  return left.length === right.length ? undefined : whole;
}

/** For each value on the left, the position of the one on the right that agrees with it. */
function pairUp(
  left: Value[],
  right: Value[],
  whole: Mismatch,
  overlooked: Overlooked[],
): { positions: number[] } | { mismatch: Mismatch } {
  const partners = new Partners(right);
  const positions: number[] = [];
  for (const value of left) {
    const fits = (other: Value): boolean => !tentatively(overlooked, () => firstDifference(value, other, overlooked));
    const position = partners.take(value, fits);
    if (position === undefined) return { mismatch: [value, whole[1]] };
    positions.push(position);
  }
  const extra = right.find((_, position) => partners.free.has(position));
  return extra ? { mismatch: [whole[0], extra] } : { positions };
}

const keyOf = ([key]: Entry): Value => key;
const valueOf = ([, value]: Entry): Value => value;

function mapDifference(left: Entries, right: Entries, overlooked: Overlooked[]): Mismatch | undefined {
  const partners = pairUp(left.entries.map(keyOf), right.entries.map(keyOf), [left, right], overlooked);
  if ('mismatch' in partners) return partners.mismatch;
  const { positions } = partners;
  if (positions.some((position, index) => position !== index)) overlooked.push({ kind: 'map-order', left, right });
  const reordered = positions.flatMap((position) => right.entries[position]?.[1] ?? []);
  return orderedDifference(left.entries.map(valueOf), reordered, [left, right], overlooked);
}

/** A record may print no field names, so against one, keys that are data would go unchecked. */
function hasNamesForKeys({ entries }: Entries): boolean {
  return entries.every(([key]) => key.kind === 'scalar' && key.literal === undefined);
}

const itemsOf = (value: Collection): Value[] => (value.kind === 'map' ? value.entries.map(valueOf) : value.items);

function namesOf(value: Collection): string[] | undefined {
  if (value.kind === 'map') return value.entries.map(([key]) => (key.kind === 'scalar' ? plainName(key.text) : ''));
  return value.kind === 'record' ? value.fields?.map(plainName) : undefined;
}

/** Whether the other side's kind of collection can stand for a record. `side` is the record's. */
function standsFor(record: Collection, other: Collection, side: 'left' | 'right'): Agreement {
  if (record.kind !== 'record') return true;
  if (other.kind === 'record') return !record.name || !other.name || plainName(record.name) === plainName(other.name);
  // In `Left(boom)` or `Ok(3)`, the name is half of the value.
  const isVariant = record.name !== undefined && record.items.length < 2;
  if (other.kind === 'map') {
    return hasNamesForKeys(other) && (record.fields !== undefined || (!isVariant && { kind: 'field-names', side }));
  }
  if (other.kind === 'set' || isVariant || (record.name && other.isList)) return false;
  return record.name || record.fields || other.isList ? { kind: 'record-and-sequence' } : true;
}

function recordDifference(left: Collection, right: Collection, overlooked: Overlooked[]): Mismatch | undefined {
  const here: Mismatch = [left, right];
  const agreements = [standsFor(left, right, 'left'), standsFor(right, left, 'right')];
  if (agreements.some((agreement) => ruling(agreement, here, overlooked))) return here;
  const [leftNames, rightNames, items] = [namesOf(left), namesOf(right), itemsOf(right)];
  if (!leftNames || !rightNames) return orderedDifference(itemsOf(left), items, here, overlooked);

  const byName = new Map(rightNames.map((name, index) => [name, items[index]]));
  const reordered = leftNames.flatMap((name) => byName.get(name) ?? []);
  const counts = [reordered.length, items.length, new Set(reordered).size];
  const sameFields = counts.every((count) => count === leftNames.length);
  return sameFields ? orderedDifference(itemsOf(left), reordered, here, overlooked) : here;
}
