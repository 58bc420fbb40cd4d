import { type Finding, type Place, type TrapEffect, trapEffects } from '../finding.ts';
import type { ScanCard, ScanCause } from '../scan-data.ts';

/** A finding, with what is needed to quote it once its file has been let go. */
export interface Spot {
  path: string;
  /** The file's position among those scanned. */
  file: number;
  finding: Finding;
  inFile: Place;
  /** For a notebook: "cell 2, line 3". */
  inCell: string | undefined;
  /** The line on which it starts. */
  text: string;
}

/** The traps that share a cause, or those of one card that have none. */
export interface TrapGroup {
  /** The cause's id, or the card's. */
  id: string;
  title: string;
  cause: ScanCause | undefined;
  /** A cause's minor places are a group of their own, which comes after all the others. */
  isMinor: boolean;
  /** The commonest among its places. */
  effect: TrapEffect;
  /** The sure ones first. Then each card's first, so that the few that a short report shows are not all alike. */
  spots: Spot[];
  sure: number;
  /** What the code does at those places, most often first. */
  constructs: string[];
}

const effectOrder: string[] = Object.keys(trapEffects);
const loudness = (effect: TrapEffect): number => effectOrder.indexOf(effect);

/** These go wrong for everyday values, as does a cause that has no condition. A port's first test shows them. */
const showsAtOnce = /^(negative index|truth test)$/;

/** 0 for a wrong answer that tests tend to miss, and more the sooner it is noticed. */
function noticeOf({ cause, effect, constructs: [commonest = ''] }: TrapGroup): number {
  const isPlain = showsAtOnce.test(commonest) || (cause !== undefined && !cause.condition);
  return Math.max(loudness(effect), Number(isPlain));
}

const harmOf = (group: TrapGroup): number => (group.cause?.harm ?? 2) + noticeOf(group);

export const mostHarmfulFirst = (a: TrapGroup, b: TrapGroup): number =>
  Number(a.isMinor) - Number(b.isMinor) ||
  harmOf(a) - harmOf(b) ||
  noticeOf(a) - noticeOf(b) ||
  Number(!a.cause) - Number(!b.cause) ||
  Number(!a.sure) - Number(!b.sure) ||
  b.constructs.length - a.constructs.length ||
  b.spots.length - a.spots.length;

function variedFirst(spots: Spot[]): Spot[] {
  const firsts = new Map<string, Spot>();
  for (const spot of spots) {
    const kind = `${spot.finding.card} ${spot.finding.phrase}`;
    if (!firsts.has(kind)) firsts.set(kind, spot);
  }
  const leading = new Set(firsts.values());
  return [...leading, ...spots.filter((spot) => !leading.has(spot))];
}

function commonestFirst<Item>(items: Item[]): Item[] {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]).map(([item]) => item);
}

function trapGroup(subject: ScanCause | ScanCard, spots: Spot[], isMinor: boolean): TrapGroup {
  const [sure = [], possible = []] = ['sure', 'possible'].map((certainty) =>
    variedFirst(spots.filter(({ finding }) => finding.trap === certainty)),
  );
  return {
    id: subject.id,
    title: isMinor ? `${subject.title} (less likely)` : subject.title,
    isMinor,
    cause: 'harm' in subject ? subject : undefined,
    effect: commonestFirst(spots.map(({ finding }) => finding.risk?.effect))[0] ?? 'silent',
    spots: [...sure, ...possible],
    sure: sure.length,
    constructs: commonestFirst(spots.map(({ finding }) => finding.construct)),
  };
}

export function trapGroups(subject: ScanCause | ScanCard, spots: Spot[]): TrapGroup[] {
  return [false, true].flatMap((isMinor) => {
    const alike = spots.filter(({ finding }) => (finding.risk?.minor ?? false) === isMinor);
    return alike.length > 0 ? [trapGroup(subject, alike, isMinor)] : [];
  });
}
