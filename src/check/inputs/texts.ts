import { sample, stringMatching } from 'fast-check';
import type { Context } from './context.ts';

const WORDS = 'a b ab aa the cat tea pear apple banana Ada Bo Oslo OK id HTTP fooBar x1 7 42 007 2025'.split(' ');

const PUNCTUATION = [
  ...' ,.-_/:;='.split(''),
  ', ',
  '  ',
  '..',
  ...'"\'\\$*+?|()[]{}<>&%#@!~^'.split(''),
  '\n',
  '\t',
  '\n\n',
  '-3',
  '1.5',
];

/** Each is everyday text somewhere, and old enough for every toolchain's version of Unicode. */
export const AWKWARD = [
  ['é', 'café', 'e\u0301', 'Ä', 'ß', 'İ', 'ı', 'ΟΔΟΣ', 'ﬁ', 'жук', '日本', 'हिंदी', '€', '—'],
  ['٣', '４２', '²', '😀', '😀', '👍🏽', '❤️', '𝒜'],
  ['\u00A0', '\u00A0', '\u2003', '\u3000', '\u200B', '\r\n', '\r', '\f', '\u2028'],
].flat();

/** Texts that languages order or equate differently. Sampled one by one, they would hardly ever meet. */
export const LOOK_ALIKES = [
  ['😀', '４', 'ﬁ', '𝒜'],
  ['é', 'e\u0301', 'É', 'e', 'f'],
  ['ß', 'ss', 'SS', 'st'],
  ['İ', 'i', 'I', 'ı'],
  ['ΟΔΟΣ', 'οδος', 'οδοσ'],
  ['ab', 'AB', 'Ab', 'a_', 'b'],
  ['10', '9', '09', '٣'],
];

/** Each awkward piece stands alone and between letters, since position often decides. */
export const EDGE_TEXTS = [
  ['', ' ', 'a', ' a b ', 'a,b,,', 'a\nb\n', 'aaa', '0', '-1', "it's", 'a-b_c.d'],
  [...new Set(AWKWARD.flatMap((piece) => [piece, `a${piece}b`]))],
].flat();

export const CHARACTERS = [...'abcxyzABZ059 ,.-_\n'.split(''), ...AWKWARD.filter((piece) => piece.length === 1)];

function piece({ random, mood, hints, texts }: Context): string {
  if (hints.texts?.length && random.chance(0.35)) return random.pick(hints.texts);
  if (texts.length > 0 && random.chance(0.1)) return Array.from(random.pick(texts)).slice(0, 8).join('');
  if (mood === 'awkward' && random.chance(0.3)) return random.pick(AWKWARD);
  if (random.chance(0.35)) return random.pick(mood === 'plain' ? [' ', ' ', ' ', ',', '-'] : PUNCTUATION);
  return random.pick(WORDS);
}

/** A run of an earlier text's characters, often its start or its end. */
function partOf(whole: string, { random }: Context): string {
  const characters = Array.from(whole);
  const length = random.between(1, 3);
  const start = random.pick([0, Math.max(0, characters.length - length), random.between(0, characters.length - 1)]);
  return characters.slice(start, start + length).join('');
}

/** Text inside a collection is shorter, as names and keys are. */
export function makeText(context: Context, inCollection: boolean): string {
  const { random, texts, mood, lookAlikes, alphabet } = context;
  if (alphabet) return Array.from({ length: random.between(1, 6) }, () => random.pick(alphabet)).join('');
  if (lookAlikes) return random.pick(lookAlikes);
  if (texts.length > 0 && random.chance(inCollection ? 0.2 : 0.65)) {
    const earlier = random.pick(texts);
    return inCollection || random.chance(texts.length > 2 ? 0.8 : 0.15) ? earlier : partOf(earlier, context);
  }
  if (mood !== 'plain' && random.chance(0.04)) return '';
  const count = random.between(1, inCollection ? 2 : random.pick([2, 5, 9, 24]));
  return Array.from({ length: count }, () => piece(context)).join('');
}

export function textMatching(pattern: string, { random }: Context): string {
  const seed = random.between(0, 2 ** 30);
  return sample(stringMatching(new RegExp(`^(?:${pattern})$`, 'u')), { seed, numRuns: 1 })[0] ?? '';
}

/** Short texts that a pattern from a person's source matches. There are none if it cannot be read. */
export function textsMatching(pattern: string, count: number, seed: number): string[] {
  try {
    return sample(stringMatching(new RegExp(`^(?:${pattern})$`), { size: 'xsmall' }), { seed, numRuns: count });
  } catch {
    return [];
  }
}

/** A text like an example: most changes keep its form, so that a date is still a date. */
export function varyText(example: string, context: Context): string {
  const { random, mood } = context;
  const characters = Array.from(example);
  const swap = (kind: RegExp, choices: string): void => {
    const places = characters.flatMap((character, index) => (kind.test(character) ? [index] : []));
    for (let left = places.length > 0 ? random.between(1, 2) : 0; left > 0; left--) {
      characters[random.pick(places)] = random.pick(Array.from(choices));
    }
  };
  swap(/\d/, '00111223456789');
  if (random.chance(/\d/.test(example) ? 0.15 : 0.7)) swap(/[a-z]/, 'abcdeiost');
  if (mood !== 'plain' && random.chance(0.6)) {
    const place = random.pick([0, characters.length, random.between(0, characters.length)]);
    const change = random.between(0, 3);
    if (change === 0) characters.splice(place, random.between(1, 3));
    else if (change === 1 && mood === 'awkward') swap(/\d/, '٣４');
    else characters.splice(place, 0, mood === 'awkward' ? random.pick(AWKWARD) : piece(context));
  }
  return characters.join('');
}
