import type { Random } from '../random.ts';
import type { Value } from '../value.ts';

/** What is known about a function beyond its types. */
export interface Hints {
  /** Literals from its source. */
  texts?: readonly string[];
  numbers?: readonly number[];
  /** For each parameter, typical values to use and to vary. */
  examples?: readonly (readonly Value[])[];
  /** How often a parameter that has examples takes one of them, varied or not. */
  exampleShare?: number;
  /** Tries each constant several times if there is room, since the other arguments may hide what it does. */
  repeatEdges?: boolean;
  /** Some calls' texts are made of only a few of these and a letter, so that they meet: `//`, `a/./a`. */
  separators?: readonly string[];
}

/** What the arguments of one call are made from. */
export interface Context {
  random: Random;
  hints: Hints;
  /**
   * Mixing everything into every call would leave few on which both sides return. `plain` calls have ASCII words and
   * small positive numbers, `mixed` ones add signs, sizes and punctuation, and `awkward` ones add Unicode.
   */
  mood: 'plain' | 'mixed' | 'awkward';
  /** What this call's arguments already hold, so that a key is often in its map and a needle in its text. */
  texts: string[];
  numbers: number[];
  lengths: number[];
  /** The last position chosen in one of those lengths. A plain call's next position does not come before it. */
  position?: number;
  /** If set, the only texts that this call uses. */
  lookAlikes?: readonly string[];
  /** If set, the only pieces that this call's texts are made of. */
  alphabet?: readonly string[];
}
