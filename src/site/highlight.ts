import { createHighlighter, type ThemeRegistration } from 'shiki';
import { escapeHtml } from '../catalog/escape-html.ts';
import { type LanguageId, languageIds, languages } from '../catalog/languages.ts';
import type { Html } from '../catalog/views.ts';
import { scopesByClass } from '../ui/token-scopes.ts';

export type Highlight = (code: string, language: LanguageId) => Html;

const classes = Object.keys(scopesByClass);

// Shiki wants colours, so each class stands in as a colour that holds its position.
const theme: ThemeRegistration = {
  name: 'classes',
  fg: '#000000',
  bg: '#ffffff',
  settings: Object.values(scopesByClass).map((scope, index) => ({ scope, settings: { foreground: `#00000${index}` } })),
};

export async function createHighlight(): Promise<Highlight> {
  const shiki = await createHighlighter({ themes: [theme], langs: languageIds.map((id) => languages[id].grammar) });

  function highlightLine(tokens: { content: string; color?: string }[]): Html {
    const runs: { name: string; text: string }[] = [];
    for (const { content, color } of tokens) {
      const name = classes[Number(color?.at(-1))] ?? '';
      const last = runs.at(-1);
      if (last?.name === name) last.text += content;
      else runs.push({ name, text: content });
    }
    return runs
      .map(({ name, text }) => (name ? `<span class=${name}>${escapeHtml(text)}</span>` : escapeHtml(text)))
      .join('');
  }

  return (code, language) =>
    shiki
      .codeToTokensBase(code, { lang: languages[language].grammar, theme, tokenizeTimeLimit: 0 })
      .map(highlightLine)
      .join('\n');
}
