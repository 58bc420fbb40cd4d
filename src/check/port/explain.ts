// Names a difference's cause only on evidence: the cause separates these two languages on some card, the original uses
// that card's construct, and the cause's condition tells the calls that differ from those that agree.
import { meets } from '../conditions.ts';
import type { Both } from './bridge.ts';
import { constructsIn, type Lesson, type Lessons } from './lessons.ts';
import type { Reach } from './source-text.ts';
import type { Trial } from './trials.ts';

export interface Explanation {
  cause: { id: string; title: string };
  card: string;
  covers: (trial: Trial) => boolean;
}

/** Conditions are tested on no more calls than this. */
const SAMPLE = 150;

const sampleOf = (trials: Trial[]): Trial[] =>
  trials.filter((_, index) => index % Math.ceil(trials.length / SAMPLE) === 0);

export function explain(
  smallest: Trial,
  differing: Trial[],
  agreeing: Trial[],
  reaches: Both<Reach>,
  { causes, lessons }: Lessons,
): Explanation | undefined {
  const used = reaches.map(({ code, language }) => new Set(constructsIn(code, language)));

  /** A construct that few lessons share says more. */
  function fitOf({ groups, constructs, from }: Lesson): number {
    const [first = -1, second = -1] = reaches.map(({ language }) =>
      groups.findIndex((group) => group.includes(language)),
    );
    if (first < 0 || second < 0 || first === second) return 0;
    const [original, port] = reaches.map(({ language }, side) => {
      const all = constructs[language] ?? [];
      const found = all.filter((construct) => used[side]?.has(construct));
      const rarity = (construct: string): number =>
        1 /
        Math.sqrt(
          new Set(lessons.flatMap((each) => (each.constructs[language]?.includes(construct) ? each.cause : []))).size,
        );
      return { share: all.length > 0 ? found.length / all.length : 0, weight: Math.max(0, ...found.map(rarity)) };
    });
    if (!original?.weight || !port || (from === 'phrase' && original.share < 0.5)) return 0;
    return (
      (from === 'phrase' ? original.share * original.weight : original.weight * 0.7) * (1 + port.weight + port.share)
    );
  }

  const candidates = causes.flatMap(({ id, title, harm, condition }) => {
    const covers = (trial: Trial): boolean => condition !== undefined && meets(condition, trial.args, trial);
    if (!covers(smallest)) return [];
    const [best] = lessons
      .filter(({ cause }) => cause === id)
      .map((lesson) => ({ card: lesson.card, fit: fitOf(lesson) }))
      .sort((a, b) => b.fit - a.fit);
    if (!best?.fit) return [];
    const [among, elsewhere] = [differing, agreeing]
      .map(sampleOf)
      .map((trials) => trials.filter(covers).length / (trials.length || 1));
    if (!among || among < 0.3 || among <= (elsewhere ?? 0)) return [];
    return {
      cause: { id, title },
      card: best.card,
      covers,
      score: best.fit * among * (2 - (elsewhere ?? 0)) - harm / 100,
    };
  });
  return candidates.sort((a, b) => b.score - a.score)[0];
}
