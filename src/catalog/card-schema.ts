import { z } from 'zod';
import { detectRuleSchema } from './detect-rule.ts';
import { languageIds } from './languages.ts';

export const idSchema = z.string().regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, 'use lower-case words joined by hyphens');

const words = z.string('expected text: put quotes around it').trim().min(1);

export const frontMatterSchema = z.strictObject({
  title: z.string('add a title that names the task').min(1).max(90),
  summary: z.string().default(''),
  tier: z.literal([1, 2, 3]).default(2),
  names: z.partialRecord(z.enum(languageIds), z.array(words).min(1)).default({}),
  searchNames: z.partialRecord(z.enum(languageIds), z.array(words).min(1)).default({}),
  keywords: z.array(words, 'add a list of the words that people would search for').min(1),
  related: z.array(idSchema).default([]),
  formerly: z.array(idSchema).default([]),
  compare: z.enum(['values', 'exact']).default('values'),
  run: z
    .strictObject({
      args: z.array(z.string()).optional(),
      stdin: z.string().optional(),
      env: z.record(z.string(), z.string()).optional(),
      exit: z.int().min(0).max(255).optional(),
    })
    .optional(),
  varies: z.array(z.string()).default([]),
  cause: z.union([idSchema, z.record(z.string(), idSchema)]).default({}),
  detect: z.array(detectRuleSchema).default([]),
});

export const outcomeSchema = z.strictObject({
  output: z.string(),
  failure: z.strictObject({ kind: z.enum(['compile', 'runtime', 'limit']), message: z.string() }).optional(),
});

export const recordingsSchema = z.record(
  z.string(),
  outcomeSchema.extend({ toolchain: z.string(), digest: z.string() }),
);
