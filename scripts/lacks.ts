import type { LanguageId } from '../src/catalog/languages.ts';

/**
 * Whether a test must be skipped for want of a toolchain. Only plain `npm test`, which installs none, says so.
 *
 *     test.skipIf(lacks('python', 'go'))('…', …);    // Vitest; `describe.skipIf` too
 *     test.skip(lacks('scala'));                     // Playwright, on the test's first line
 */
export function lacks(...languages: LanguageId[]): boolean {
  const missing = process.env.PHRASEBOOK_TEST_WITHOUT?.split(',') ?? [];
  return languages.some((language) => missing.includes(language));
}
