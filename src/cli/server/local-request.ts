import type { IncomingMessage, ServerResponse } from 'node:http';
import { z } from 'zod';
import { languageIds } from '../../catalog/languages.ts';
import type { LocalRequest } from '../../running/local-protocol.ts';
import { refuse } from './respond.ts';

const PROGRAM_BYTES = 500_000;
/** Most of a large request is input, such as the calls of a check. */
const REQUEST_BYTES = 20_000_000;
/** A caller may ask for any limits, and gets these at most. */
const LONGEST_RUN_MS = 1_800_000;
const MOST_OUTPUT_BYTES = 50_000_000;

const language = z.enum(languageIds);
const word = z.string().regex(/^[^\0]*$/);
const pin = z.string().regex(/^[\w@][\w@.,:/+~[\]-]*$/);
const atMost = (most: number): z.ZodType<number> =>
  z
    .number()
    .positive()
    .transform((asked) => Math.min(asked, most));

const project = z.object({
  files: z
    .record(z.string(), z.string())
    .refine((files) => Buffer.byteLength(Object.values(files).join('')) <= PROGRAM_BYTES, {
      error: `The program is over the limit of ${PROGRAM_BYTES / 1000} kB.`,
    }),
  main: z.string(),
  unchanging: z.array(z.string()).optional(),
  libraries: z.array(z.object({ name: pin, version: pin, features: pin.optional(), bare: z.literal(true).optional() })),
});

const requestSchema = z.discriminatedUnion('action', [
  z.object({ action: z.literal('open'), language }),
  z.object({ action: z.literal('prepare'), language, project }),
  z.object({
    action: z.literal('run'),
    id: z.string(),
    input: z.object({ args: z.array(word), stdin: z.string(), env: z.record(word, word), exit: z.int() }).partial(),
    limits: z.object({ timeMs: atMost(LONGEST_RUN_MS), outputBytes: atMost(MOST_OUTPUT_BYTES) }).partial(),
  }),
  z.object({ action: z.literal('dispose'), id: z.string() }),
]);

/** Gives nothing after refusing a request that is too large or malformed. */
export async function readRequest(request: IncomingMessage, response: ServerResponse): Promise<LocalRequest | void> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    size += chunk.length;
    if (size > REQUEST_BYTES) break;
    chunks.push(chunk);
  }
  if (size > REQUEST_BYTES) {
    request.resume();
    return refuse(response, 413, `The request is over the limit of ${REQUEST_BYTES / 1_000_000} MB.`);
  }
  try {
    return requestSchema.parse(JSON.parse(Buffer.concat(chunks).toString()));
  } catch (error) {
    return refuse(response, 400, error instanceof z.ZodError ? z.prettifyError(error) : 'The request is not JSON.');
  }
}
