import { z } from 'zod';
import { languageIds } from './languages.ts';

const text = z.string({ error: "must be text: put the whole of it in 'single quotes'" }).min(1);

/** A field that takes one entry or a list, and always reads as a list. */
const oneOrMore = z.preprocess((value) => (Array.isArray(value) ? value : [value]), z.array(text).min(1));

const ruleSchema = z.strictObject({
  /** Patterns, any of which may match. docs/detect.md describes the language. */
  match: oneOrMore,
  where: z.record(z.string().regex(/^\$[A-Z][A-Z0-9_]*$/, 'must be a metavariable, such as $X'), oneOrMore).optional(),
  not: oneOrMore.optional(),
  inside: oneOrMore.optional(),
  'not-inside': oneOrMore.optional(),
  contains: oneOrMore.optional(),
  trap: z.enum(['sure', 'possible']).optional(),
  /** Narrows `trap` to some of the languages for which the card has a trap. */
  targets: z.array(z.enum(languageIds)).min(1).optional(),
  /** The cause of a trap that no program of the card shows, for the `targets` that it separates from Python. */
  cause: text.optional(),
  /** A slip that few would make or any test would show, which is listed apart so as not to crowd its cause. */
  minor: z.boolean().optional(),
  finds: oneOrMore.optional(),
  skips: oneOrMore.optional(),
});

/** One entry of a card's `detect` list. A bare string is short for `{ match }`. */
export const detectRuleSchema = z.preprocess((rule) => (typeof rule === 'string' ? { match: rule } : rule), ruleSchema);

export type DetectRule = z.infer<typeof detectRuleSchema>;
