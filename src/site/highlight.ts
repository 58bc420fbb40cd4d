import { createHighlighter, type ThemeRegistration } from 'shiki';
import { type LanguageId, languageIds, languages } from '../catalog/languages.ts';
import { joinLines, type Token, type TokenKind, type Tokens } from '../catalog/tokens.ts';
import { scopesByClass } from '../ui/token-scopes.ts';

export type Highlight = (code: string, language: LanguageId) => Tokens;

const kinds = Object.keys(scopesByClass) as (TokenKind | '')[];

// Shiki wants colours, so each kind stands in as a colour that holds its position.
const theme: ThemeRegistration = {
  name: 'classes',
  fg: '#000000',
  bg: '#ffffff',
  settings: Object.values(scopesByClass).map((scope, index) => ({ scope, settings: { foreground: `#00000${index}` } })),
};

export async function createHighlight(): Promise<Highlight> {
  const shiki = await createHighlighter({ themes: [theme], langs: languageIds.map((id) => languages[id].grammar) });

  function tokenOf({ content, color }: { content: string; color?: string }): Token {
    const kind = kinds[Number(color?.at(-1))];
    return kind ? [kind, content] : content;
  }

  return (code, language) =>
    joinLines(
      shiki
        .codeToTokensBase(code, { lang: languages[language].grammar, theme, tokenizeTimeLimit: 0 })
        .map((line) => line.map(tokenOf)),
    );
}
