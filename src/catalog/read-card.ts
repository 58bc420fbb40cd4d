import type { z } from 'zod';
import type { Card, Program, Recording, Snippet, Step, Trap } from './card.ts';
import { frontMatterSchema, idSchema, recordingsSchema } from './card-schema.ts';
import type { Cause } from './cause.ts';
import { ContentError } from './content-error.ts';
import { excerptsOf } from './excerpts.ts';
import {
  type ByLanguage,
  type LanguageId,
  languageEntries,
  languageIds,
  languagesOf,
  mapLanguages,
} from './languages.ts';
import { pinnedLibraries } from './libraries.ts';
import { checksSchema } from './phrase-schema.ts';
import { parseProgramFile } from './program-file.ts';
import { readPhrases } from './read-phrases.ts';
import { readYaml } from './read-yaml.ts';
import { type Section, splitFrontMatter, splitSections } from './split-markdown.ts';

export const MAX_COLUMNS = 80;

const OTHER_FILES = ['card.md', 'phrases.yaml', 'outputs.json', 'checks.json'];

export interface CardFolder {
  /** How errors name the folder. */
  path: string;
  id: string;
  category: Card['category'];
  files: ReadonlyMap<string, string>;
}

export function readCard(folder: CardFolder, causes: readonly Cause[] = []): Card {
  const file = `${folder.path}/card.md`;
  const text = folder.files.get('card.md');
  if (text === undefined)
    throw new ContentError(folder.path, undefined, 'add a card.md, as docs/adding-a-card.md shows.');
  if (!idSchema.safeParse(folder.id).success) {
    throw new ContentError(folder.path, undefined, 'name the folder with lower-case words joined by hyphens.');
  }
  const { yaml, body, bodyLine } = splitFrontMatter(file, text);
  const { names, varies, cause, ...frontMatter } = readYaml(file, yaml, frontMatterSchema, 1);
  const sections = new Map(splitSections(file, body, bodyLine).map((section) => [section.heading, section]));
  const recordings = readRecorded(folder, 'outputs.json', recordingsSchema);

  const takeText = (heading: string, required: boolean): string => {
    const found = sections.get(heading)?.text ?? '';
    if (required && !found) throw new ContentError(file, undefined, `add a section "## ${heading}" with some text.`);
    sections.delete(heading);
    return found;
  };

  const snippets: ByLanguage<Snippet> = {};
  const traps: Trap[] = [];
  const isIdiom = folder.category !== 'examples';
  for (const [name, source] of folder.files) {
    if (OTHER_FILES.includes(name)) continue;
    const { language, naiveFrom } = parseProgramFile(name) ?? refuseStrayFile(folder, name);
    const program = readProgram(folder, name, language, source, recordings[name]);
    for (const from of naiveFrom) {
      const why = takeText(from === 'python' ? `${language} trap` : `${language} trap from ${from}`, true);
      const filedUnder = typeof cause === 'string' ? cause : cause[name];
      traps.push({ ...program, language, from, why, cause: filedUnder, varies: varies.includes(name) });
    }
    if (naiveFrom.length > 0) continue;
    if (isIdiom && !names[language]) {
      throw new ContentError(file, undefined, `add "${language}: [the API or form it teaches]" under names.`);
    }
    const notesFrom = languageIds.map((source) => [source, takeText(`${language} from ${source}`, false)]);
    snippets[language] = {
      ...program,
      names: names[language] ?? [],
      note: takeText(language, isIdiom && language !== 'python'),
      notesFrom: Object.fromEntries(notesFrom.filter(([, note]) => note)),
    };
  }

  if (languagesOf(snippets).length < 2) {
    throw new ContentError(
      folder.path,
      undefined,
      'add programs in two languages or more, such as python.py and go.go.',
    );
  }
  for (const trap of traps) {
    const absent = [trap.from, trap.language].find((language) => !snippets[language]);
    if (absent) throw new ContentError(`${folder.path}/${trap.file}`, undefined, `add the faithful ${absent} program.`);
  }
  const strayName = [...varies, ...(typeof cause === 'string' ? [] : Object.keys(cause))].find(
    (name) => !traps.some((trap) => trap.file === name),
  );
  if (strayName) throw new ContentError(file, undefined, `${strayName} is not one of this card's naive files.`);
  const unfiled = traps.find((trap) => trap.cause && !causes.some(({ id }) => id === trap.cause));
  if (unfiled) throw new ContentError(file, undefined, `cause: there is no content/causes/${unfiled.cause}.yaml.`);

  const steps = readSteps(folder, [...sections.values()], snippets);
  const written = folder.files.get('phrases.yaml');
  const checks = readRecorded(folder, 'checks.json', checksSchema);
  const phrases =
    written === undefined ? [] : readPhrases(`${folder.path}/phrases.yaml`, written, { snippets, causes, checks });
  return { id: folder.id, category: folder.category, ...frontMatter, phrases, snippets, traps, steps };
}

function refuseStrayFile(folder: CardFolder, name: string): never {
  throw new ContentError(
    `${folder.path}/${name}`,
    undefined,
    'remove this file, or name it like go.go or go.naive.go.',
  );
}

function readRecorded<Recorded>(folder: CardFolder, name: string, schema: z.ZodType<Recorded>): Recorded {
  try {
    return schema.parse(JSON.parse(folder.files.get(name) ?? '{}'));
  } catch {
    const fix = `delete it, then run \`phrasebook verify ${folder.id} --record\`.`;
    throw new ContentError(`${folder.path}/${name}`, undefined, `this is not a recording: ${fix}`);
  }
}

function readProgram(
  folder: CardFolder,
  file: string,
  language: LanguageId,
  source: string,
  recording: Recording | undefined,
): Program {
  const { program, code } = excerptsOf(language, source);
  if (!code) throw new ContentError(`${folder.path}/${file}`, 1, 'no line is shown. Add code, or a `show` marker.');
  const wide = code.split('\n').find((line) => Array.from(line.replaceAll('\t', '  ')).length > MAX_COLUMNS);
  if (wide) {
    const line = source.split('\n').findIndex((whole) => whole.endsWith(wide)) + 1;
    throw new ContentError(
      `${folder.path}/${file}`,
      line,
      `break this line: ${MAX_COLUMNS} columns fit beside another.`,
    );
  }
  return { file, source, program, code, libraries: pinnedLibraries(language, source), recording };
}

function readSteps(folder: CardFolder, sections: Section[], snippets: ByLanguage<Snippet>): Step[] {
  const file = `${folder.path}/card.md`;
  const marked = mapLanguages(snippets, ({ source }, language) => excerptsOf(language, source).steps);
  const steps = sections.map(({ heading, line, text }): Step => {
    const [, id, title] = /^step ([a-z0-9-]+): (.+)$/.exec(heading) ?? [];
    if (!id || !title) {
      throw new ContentError(
        file,
        line,
        `"## ${heading}" belongs to no program here. Add the file, or remove the section.`,
      );
    }
    const code = mapLanguages(marked, (excerpts, language) => {
      const excerpt = excerpts.get(id);
      if (!excerpt) throw new ContentError(file, line, `add the marker "step ${id}" to the ${language} program.`);
      return excerpt;
    });
    return { id, title, text, code };
  });
  for (const [language, excerpts] of languageEntries(marked)) {
    const untold = [...excerpts.keys()].find((id) => !steps.some((step) => step.id === id));
    if (untold) throw new ContentError(file, undefined, `add "## step ${untold}: Title", which ${language} marks.`);
  }
  return steps;
}
