import type { Span } from './value.ts';

export type OverlookedKind =
  | 'number-type'
  | 'type'
  | 'bare-strings'
  | 'quotes'
  | 'wrapper'
  | 'spelling'
  | 'map-order'
  | 'set-and-sequence'
  | 'field-names'
  | 'record-and-sequence'
  | 'time-zone'
  | 'several-meanings';

/** Two values that were taken to agree, although something about them differs or cannot be told from the print. */
export interface Overlooked {
  kind: OverlookedKind;
  left: Span;
  right: Span;
  /** The side whose printing hides something, if it is only one. */
  side?: 'left' | 'right';
}

/** Runs a comparison that may fail, and keeps what it overlooked only if it found no difference. */
export function tentatively<Difference>(
  overlooked: Overlooked[],
  compare: () => Difference | undefined,
): Difference | undefined {
  const { length } = overlooked;
  const difference = compare();
  if (difference) overlooked.length = length;
  return difference;
}
