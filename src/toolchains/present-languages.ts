import { type LanguageId, languageIds } from '../catalog/languages.ts';
import { openToolchain } from './open-toolchain.ts';
import { ToolchainError } from './toolchain.ts';

/** The languages whose toolchains can be used without installing anything. */
export async function presentLanguages(among: readonly LanguageId[] = languageIds): Promise<LanguageId[]> {
  const found = await Promise.all(
    among.map(async (language) => {
      try {
        await (await openToolchain(language, { log() {}, install: false })).close();
        return [language];
      } catch (error) {
        if (error instanceof ToolchainError) return [];
        throw error;
      }
    }),
  );
  return found.flat();
}
