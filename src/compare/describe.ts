import { languages } from '../catalog/languages.ts';
import type { Comparison, Output } from './compare-outputs.ts';
import type { Notation } from './notation.ts';
import { notationOf } from './notations.ts';
import type { Overlooked, OverlookedKind } from './overlooked.ts';
import type { Span } from './value.ts';

type Sides = Record<'left' | 'right', Output>;
type Call = keyof NonNullable<Notation['calls']>;

const list = new Intl.ListFormat('en-GB');
const nameOf = ({ language }: Output): string => languages[language].name;
const lineOf = ({ text }: Output, { start }: Span): number => text.slice(0, start).split('\n').length;

function shown({ text }: Output, { start, end }: Span): string {
  const value = text.slice(start, end);
  if (value === '') return text.slice(start).trim() === '' ? 'nothing more' : 'an empty string';
  if (value.trim() === '') return value.includes('\n') ? 'a line break' : 'a space';
  return value.length > 40 ? `${value.slice(0, 39)}…` : value;
}

interface Wording {
  /** `both` is the two prints, and `hider` the language whose printing hides something. */
  what: (both: string, hider: string) => string;
  /** The call that would tell. */
  call?: Call;
}

const WORDINGS: Record<OverlookedKind, Wording> = {
  'number-type': { what: (both) => `the type of a number (${both})`, call: 'type' },
  type: { what: (both) => `the type of a value (${both})`, call: 'type' },
  'bare-strings': { what: (both, hider) => `what ${hider}’s bare strings may hide (${both})`, call: 'quotes' },
  quotes: { what: (both) => `quotes or a keyword’s colon on one side (${both})`, call: 'quotes' },
  wrapper: { what: (both) => `an option’s wrapper (${both})` },
  spelling: { what: (both) => `a spelling inside a line of text (${both})` },
  'map-order': { what: () => 'the order of a map’s keys' },
  'set-and-sequence': { what: () => 'a set on one side where the other has a sequence' },
  'field-names': { what: (_, hider) => `the field names, which ${hider} did not print`, call: 'fields' },
  'record-and-sequence': { what: (both) => `a record on one side where the other has a sequence (${both})` },
  'time-zone': { what: (both) => `a time zone on one side (${both})` },
  'several-meanings': { what: (both) => `a print with several meanings (${both})` },
};

function callsFor(call: Call | undefined, outputs: Output[]): string[] {
  return outputs.flatMap((output) => {
    const text = call && notationOf(output.language).calls?.[call];
    return text ? `${text} in ${nameOf(output)}` : [];
  });
}

/** What follows "Same,": the things that were overlooked, and the calls that would show them. */
export function describeOverlooked(overlooked: Overlooked[], sides: Sides): string {
  const hiders = ({ side }: Overlooked): Output[] => (side ? [sides[side]] : [sides.left, sides.right]);
  const things = overlooked.map((each) => {
    const both = `${shown(sides.left, each.left)} and ${shown(sides.right, each.right)}`;
    const what = WORDINGS[each.kind].what(both, nameOf(sides[each.side ?? 'left']));
    return sides.left.text.trimEnd().includes('\n') ? `${what} on line ${lineOf(sides.left, each.left)}` : what;
  });
  const calls = new Set(overlooked.flatMap((each) => callsFor(WORDINGS[each.kind].call, hiders(each))));
  return `apart from ${list.format(things)}.${calls.size > 0 ? ` To be sure, print with ${list.format(calls)}.` : ''}`;
}

export function describeDifference(difference: Comparison & { same: false }, sides: Sides): string {
  const { left, right, cutShort } = difference;
  if (!cutShort) {
    const [a, b] = [shown(sides.left, left), shown(sides.right, right)];
    return `On line ${lineOf(sides.left, left)}, ${nameOf(sides.left)} printed ${a} and ${nameOf(sides.right)} printed ${b}.`;
  }
  const [output, cut] = [sides[cutShort], difference[cutShort]];
  const advice = callsFor('whole', [output]).map((call) => ` To see all of it, print with ${call}.`);
  const place = `${shown(output, cut)} on line ${lineOf(output, cut)}`;
  return `${nameOf(output)}’s output was cut short by its printing (${place}), so the rest was not compared.${advice.join('')}`;
}
