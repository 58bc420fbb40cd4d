import { z } from 'zod';
import { type Cause, type Condition, plainConditions } from './cause.ts';
import { readYaml } from './read-yaml.ts';

const patternSchema = z.string().refine((pattern) => {
  try {
    return Boolean(new RegExp(pattern, 'u'));
  } catch {
    return false;
  }
}, 'this is not a JavaScript regular expression');

const conditionSchema: z.ZodType<Condition> = z.lazy(() =>
  z.union(
    [
      z.enum(plainConditions),
      z.strictObject({ text: patternSchema }),
      z.strictObject({ result: patternSchema }),
      z.strictObject({ above: z.number() }),
      z.strictObject({ below: z.number() }),
      z.strictObject({ items: z.int() }),
      z.strictObject({ all: z.array(conditionSchema).min(2) }),
      z.strictObject({ any: z.array(conditionSchema).min(2) }),
    ],
    'use one of the conditions in docs/phrases.md',
  ),
);

const causeSchema = z
  .strictObject({
    title: z.string().min(1).max(70),
    text: z.string().trim().min(1),
    harm: z.literal([1, 2, 3]),
    when: z.string().optional(),
    condition: conditionSchema.optional(),
    varies: z.boolean().default(false),
  })
  .refine(({ when, condition }) => !when === !condition, 'give both `when` and `condition`, or neither');

export const readCause = (file: string, id: string, text: string): Cause => ({
  id,
  ...readYaml(file, text, causeSchema),
});
