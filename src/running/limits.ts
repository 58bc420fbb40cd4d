import type { Limits } from './runner.ts';

/** What a program may use unless its caller says otherwise. */
export const DEFAULT_LIMITS: Limits = { timeMs: 20_000, outputBytes: 100_000 };
