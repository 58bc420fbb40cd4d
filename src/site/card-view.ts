import { type Card, type Program, programsOf, type RunSettings, type Step, type Trap } from '../catalog/card.ts';
import type { Cause } from '../catalog/cause.ts';
import { type ByLanguage, isLanguageId, type LanguageId, mapLanguages } from '../catalog/languages.ts';
import { installLine } from '../catalog/libraries.ts';
import type { CardView, ProgramView, StepView, TrapView } from '../catalog/views.ts';
import type { Highlight } from './highlight.ts';
import { phraseView } from './phrase-view.ts';

export function programView(program: Program, language: LanguageId, highlight: Highlight): ProgramView {
  const { output = '', failure, toolchain = '' } = program.recording ?? {};
  const whole = program.program.trimEnd();
  return {
    code: highlight(program.code, language),
    program: whole === program.code ? undefined : highlight(whole, language),
    output,
    failure,
    toolchain,
    libraries: program.libraries.map((library) => installLine(language, library)),
  };
}

export function trapView(trap: Trap, highlight: Highlight): TrapView {
  const { language, from, cause, varies } = trap;
  return { ...programView(trap, language, highlight), language, from, cause, varies, why: trap.why };
}

function stepView({ id, title, text, code }: Step, highlight: Highlight): StepView {
  const shared: string[] = [];
  const notes: ByLanguage<string[]> = {};
  for (const paragraph of text.split(/\n{2,}/)) {
    const [, language, note = ''] = /^([a-z-]+): ([^]*)/.exec(paragraph) ?? [];
    if (isLanguageId(language)) notes[language] = [...(notes[language] ?? []), note];
    else if (paragraph) shared.push(paragraph);
  }
  return {
    id,
    title,
    text: shared,
    notes,
    code: mapLanguages(code, highlight),
  };
}

function givenTo({ args = [], stdin = '', env = {}, exit }: RunSettings = {}): CardView['given'] {
  const variables = Object.entries(env).map(([name, value]) => `${name}=${value}`);
  const lines: CardView['given'] = [
    ['Arguments', args.map((arg) => (/\s/.test(arg) ? JSON.stringify(arg) : arg)).join(' ')],
    ['Environment', variables.join('\n')],
    ['Standard input', stdin.trimEnd()],
    ['Exit status', String(exit ?? '')],
  ];
  return lines.filter(([, text]) => text);
}

export function cardView(
  card: Card,
  links: Pick<CardView, 'related' | 'before' | 'after'>,
  highlight: Highlight,
  causes: readonly Cause[] = [],
): CardView {
  const named = [...card.traps, ...card.phrases.flatMap(({ differences }) => differences)].map(({ cause }) => cause);
  const { id, category, title, compare } = card;
  return {
    id,
    category,
    title,
    compare,
    summary: card.summary,
    widest: Math.max(
      ...programsOf(card).flatMap(({ program }) =>
        program.code
          .replaceAll('\t', '  ')
          .split('\n')
          .map((line) => line.length),
      ),
    ),
    given: givenTo(card.run),
    phrases: card.phrases.map((phrase) => phraseView(phrase, highlight)),
    causes: Object.fromEntries(causes.filter(({ id }) => named.includes(id)).map(({ id, title }) => [id, title])),
    snippets: mapLanguages(card.snippets, (snippet, language) => ({
      ...programView(snippet, language, highlight),
      name: snippet.names[0] ?? '',
      note: snippet.note,
      notesFrom: snippet.notesFrom,
    })),
    traps: card.traps.map((trap) => trapView(trap, highlight)),
    steps: card.steps.map((step) => stepView(step, highlight)),
    ...links,
  };
}
