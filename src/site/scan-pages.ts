import type { Card, Trap } from '../catalog/card.ts';
import { languagesOf } from '../catalog/languages.ts';
import { moduleDrivers } from '../check/drivers/drivers.ts';
import { loadParser } from '../content/load-parser.ts';
import { phraseRule } from '../scan/causes/phrase-rule.ts';
import type { TrapEffect } from '../scan/finding.ts';
import { compileRule } from '../scan/rules/compile-rule.ts';
import { RuleError } from '../scan/rules/parse-pattern.ts';
import { SCAN_DATA_PATH, type ScanCard, type ScanData } from '../scan/scan-data.ts';
import type { Content } from '../verify/checked-content.ts';
import { type SiteFiles, titled } from './site-files.ts';

function effectOf({ recording }: Trap): TrapEffect {
  if (!recording?.failure) return 'silent';
  return recording.failure.kind === 'compile' ? 'compile' : 'runtime';
}

export async function scanData({
  cards,
  causes,
  tables,
}: Pick<Content, 'cards' | 'causes' | 'tables'>): Promise<ScanData> {
  const parser = await loadParser();
  const scanCard = ({ id, title, snippets, traps, detect, phrases }: Card): ScanCard => ({
    id,
    title,
    languages: languagesOf(snippets).filter((language) => language !== 'python'),
    traps: Object.fromEntries(
      traps
        .filter(({ from }) => from === 'python')
        .map((trap) => [trap.language, { cause: trap.cause, effect: effectOf(trap) }]),
    ),
    // A phrase with no difference matters only as the advice for a rule's trap.
    phrases: phrases
      .filter(({ differences }) => differences.length > 0 || detect.some((rule) => rule.trap))
      .flatMap((phrase) => phraseRule(phrase, languagesOf(snippets), parser) ?? []),
    rules: detect.flatMap(({ finds: _finds, skips: _skips, ...rule }) => {
      try {
        return [{ ...rule, prefilter: compileRule(rule, parser).map((matcher) => matcher.prefilter) }];
      } catch (error) {
        if (!(error instanceof RuleError)) throw error;
        console.error(`Leaving out a detect rule of ${id}. ${error.message}`);
        return [];
      }
    }),
  });
  return {
    cards: cards
      .filter(
        (card) => card.detect.length + card.phrases.length > 0 && card.snippets.python && card.category !== 'examples',
      )
      .toSorted((a, b) => a.tier - b.tier)
      .map(scanCard),
    causes: causes.map(({ id, title, text, harm, condition }) => ({ id, title, text, harm, condition })),
    checkTargets: languagesOf(moduleDrivers),
    libraries: tables.flatMap((table) =>
      table.rows
        .filter((row) => row.imports.length > 0)
        .map((row) => ({
          id: `${table.id}#${row.id}`,
          job: row.label.replaceAll('`', ''),
          imports: row.imports,
          to: row.to,
        })),
    ),
  };
}

export async function scanPages(content: Content): Promise<SiteFiles> {
  const description =
    'Drop in Python code and see where the obvious translation goes wrong, which idioms to learn and which libraries to use.';
  return {
    pages: [{ path: 'scan/', kind: 'Scan', title: titled('Porting report'), description, props: {} }],
    data: { [SCAN_DATA_PATH]: await scanData(content) },
  };
}
