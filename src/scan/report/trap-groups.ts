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

/** The traps that share a cause, or those of one card that has a cause of its own. */
export interface TrapGroup {
  /** The cause's id, or the card's. */
  id: string;
  title: string;
  cause: ScanCause | undefined;
  /** The worst among its places. */
  effect: TrapEffect;
  /** The sure ones first. Then each card's first, so that the few that a short report shows are not all alike. */
  spots: Spot[];
  sure: number;
  /** What the code does at those places, most often first. */
  constructs: string[];
}

const effectOrder: string[] = Object.keys(trapEffects);
const loudness = (effect: TrapEffect): number => effectOrder.indexOf(effect);

/** These go wrong for everyday values, so a port's first test shows them as plainly as an error does. */
const showsAtOnce = /^(negative index|truth test)$/;

/** 0 for a wrong answer that tests tend to miss, and more the sooner it is noticed. */
const noticeOf = ({ effect, constructs: [commonest = ''] }: TrapGroup): number =>
  Math.max(loudness(effect), Number(showsAtOnce.test(commonest)));

const harmOf = (group: TrapGroup): number => (group.cause?.harm ?? 2) + noticeOf(group);

export const mostHarmfulFirst = (a: TrapGroup, b: TrapGroup): number =>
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

export function trapGroup(subject: ScanCause | ScanCard, spots: Spot[]): TrapGroup {
  const [sure = [], possible = []] = ['sure', 'possible'].map((certainty) =>
    variedFirst(spots.filter(({ finding }) => finding.trap === certainty)),
  );
  const counts = new Map<string, number>();
  let effect: TrapEffect = 'compile';
  for (const { construct, risk } of spots.map((spot) => spot.finding)) {
    counts.set(construct, (counts.get(construct) ?? 0) + 1);
    if (risk && loudness(risk.effect) < loudness(effect)) effect = risk.effect;
  }
  return {
    id: subject.id,
    title: subject.title,
    cause: 'harm' in subject ? subject : undefined,
    effect,
    spots: [...sure, ...possible],
    sure: sure.length,
    constructs: [...counts].sort((a, b) => b[1] - a[1]).map(([construct]) => construct),
  };
}
