import type { Api, ApiCard } from '../catalog/api.ts';
import { inlineCode } from '../catalog/code-fence.ts';
import { everydayCards } from '../catalog/everyday-cards.ts';
import { type LanguageId, languages, type Pair, pairName } from '../catalog/languages.ts';
import { differencesBetween } from '../catalog/phrase.ts';
import { adviceFor, cardsFor, type ExportedFiles, type Handbook, section } from './chapters.ts';
import { gridMarkdown } from './markdown-parts.ts';
import { paragraphs, phrasesFor } from './phrase-markdown.ts';
import { lessonsFor, referencesFor } from './skill-references.ts';

const MAIN_CAUSES = 12;
const MAIN_PHRASES = 30;
const NAMES_IN_INDEX = 12;

const CHECKED_ORIGINALS: LanguageId[] = ['python', 'typescript'];
const CHECKED_PORTS: LanguageId[] = ['go', 'clojure', 'scala', 'rust', 'python', 'typescript', 'java'];

function workflow({ from, to }: Pair): string {
  const [source, target] = [languages[from], languages[to]];
  const steps = [
    from === 'python' &&
      `Run \`phrasebook scan PATH --to ${to}\` on the code to port. It lists the lines that would go quietly wrong, by cause.`,
    `Settle the data types. Then look each construct up: \`phrasebook search "LINE OF CODE" --from ${from} --to ${to}\`, or search \`references/\` for its ${source.name} name. \`phrasebook show CARD --from ${from} --to ${to}\` has a whole program.`,
    `Write ${target.name} as its own programmers would. Where a phrase differs on inputs that the code can meet, use its exact form or handle that case.`,
    CHECKED_ORIGINALS.includes(from) && CHECKED_PORTS.includes(to)
      ? `Run \`phrasebook check original.${source.extension} port.${target.extension}\`. It calls both on generated inputs and prints the smallest calls that differ. Mend the port until it exits with 0, and test by other means each function that it skips.`
      : 'Run both programs on the same inputs, with the cases under "Where the languages differ" among them, and compare the results.',
  ];
  return paragraphs(
    steps
      .filter(Boolean)
      .map((step, index) => `${index + 1}. ${step}`)
      .join('\n'),
    'If the `phrasebook` command is not installed, work from the references, and write those comparisons as tests.',
  );
}

function mainPhrases(cards: ApiCard[], pair: Pair): string {
  const rows = everydayCards.flatMap((id) => {
    const card = cards.find((each) => each.id === id);
    const [phrase] = card ? phrasesFor(card, pair) : [];
    const code = [pair.from, pair.to].map((language) => phrase?.code[language] ?? '');
    if (!phrase || code.some((text) => text.includes('\n'))) return [];
    return [
      [
        ...code.map(inlineCode),
        differencesBetween(phrase.differences, pair)
          .map(({ when }) => when)
          .join('; '),
      ],
    ];
  });
  const headings = [languages[pair.from].name, languages[pair.to].name, 'Differs when'];
  return rows.length > 0 ? gridMarkdown(headings, rows.slice(0, MAIN_PHRASES)) : '';
}

/** An Agent Skills folder: a short SKILL.md, which is always read, and references that are read when needed. */
export function asSkill(api: Api, handbook: Handbook, pair: Pair): ExportedFiles {
  const name = `convert-${pair.from}-${pair.to}`;
  const [source, target] = [languages[pair.from].name, languages[pair.to].name];
  const cards = cardsFor(api.cards, pair);
  const lessons = lessonsFor(handbook.causes, cards, pair);
  const references = referencesFor(cards, lessons, handbook, pair);
  const description =
    `Converts ${source} code to idiomatic ${target}, from phrases that were run in both and the causes of their differences. ` +
    `Use when porting, translating or rewriting ${source} in ${target}, or when reviewing such a port.`;
  const index = references.map(({ path, title, entries }) => {
    const names = entries.slice(0, NAMES_IN_INDEX).map((entry) => entry.name);
    const more = entries.length > names.length ? ` and ${entries.length - names.length} more` : '';
    return `- [${title}](${path}): ${names.join(', ')}${more}`;
  });
  const skill = paragraphs(
    `---\nname: ${name}\ndescription: ${JSON.stringify(description)}\n---`,
    `# ${pairName(pair)}`,
    `${cards.length} tasks in ${source} ${api.toolchains[pair.from]} and ${target} ${api.toolchains[pair.to]}. ` +
      'Each phrase was called on generated inputs, or comes from a program that was run. Notes, tables and guides were not run.',
    section({ title: 'How to work', body: workflow(pair) }),
    ...adviceFor(handbook, pair).map(section),
    section({
      title: 'Where the languages differ',
      body: lessons
        .slice(0, MAIN_CAUSES)
        .map(({ cause, evidence }) => `- **${cause.title}.** ${evidence}`)
        .join('\n'),
    }),
    section({ title: 'Everyday phrases', body: mainPhrases(cards, pair) }),
    section({ title: 'References', body: index.join('\n') }),
  );
  const files = references.map(({ path, title, entries }) => [
    `${name}/${path}`,
    `${paragraphs(`# ${pairName(pair)}`, `## ${title}`, ...entries.map(({ text }) => text))}\n`,
  ]);
  return { [`${name}/SKILL.md`]: `${skill}\n`, ...Object.fromEntries(files) };
}
