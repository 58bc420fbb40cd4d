import { type LanguageId, languageIds, languages, type Pair } from '../catalog/languages.ts';

export const MAX_QUERY_LENGTH = 300;

export interface NamedPair {
  pair: Pair;
  /** Whether the query changed the pair. */
  named: boolean;
  /** The query without its language names. */
  rest: string;
}

/** A language's name in a query, and the text on each side of it and of the word that leads to it. */
interface Mention {
  name: string;
  lead: string;
  owns: boolean;
  before: string;
  after: string;
}

const byName = new Map<string, LanguageId>([
  ...languageIds.flatMap((id) =>
    [id, languages[id].name.toLowerCase(), ...languages[id].aliases].map((name) => [name, id] as const),
  ),
  ...['node', 'nodejs', 'node.js'].map((name) => [name, 'typescript'] as const),
  ['go lang', 'go'],
]);
const names = [...byName.keys()].sort((a, b) => b.length - a.length).join('|');
const MENTION = new RegExp(
  `(?<=^|\\s|\\s\\()(?:(in|into|to|for|from|using|vs|like|of|with)\\s+)?(${names})(['’]s|s['’]?|-style|-like)?(?=[?,.:!)]?(?:\\s|$))`,
  'gi',
);

/** People mostly leave these, so a bare mention of one names the source. */
const USUAL_SOURCES: LanguageId[] = ['python', 'ruby', 'common-lisp', 'typescript', 'java'];
const COUNTERPART = /^\s+(equivalent|version|way|analog|counterpart|alternative|answer|syntax|idiom|programmers use)/i;
const COMPARING = /\b(equivalent|analog|analogue|counterpart|similar)\b/i;
const GO_AS_A_VERB =
  /^\s+(blocks?|loops?|routines?|through|over|back|up|down|on|out|into|to|from|away|wrong|macro|func)\b/i;
const STATEMENT = /^(for|if|elif|while|not|return|yield|assert|import|from|del|let|const|val|var|def|with|case|puts)\s/;

/** In `ts = now()`, `for x in rust:` and `f(a, java)`, the name is somebody's variable. */
function isInCode({ name, lead, before, after }: Mention): boolean {
  const count = (marks: RegExp): number => before.match(marks)?.length ?? 0;
  const isAside = /\s\($/.test(before) && /^\s+\w/.test(after);
  if ((count(/[([{]/g) > count(/[)\]}]/g) && !isAside) || count(/"/g) % 2 === 1) return true;
  if (/^\s*([-+*/%|&:<>!]*=|[-+*/%|&<>]+\s|,\s*\w+\s*=|\s(is|not|in)\s+(None|not|in|\w*[_.([]))/.test(after))
    return true;
  if (!lead && /(=|\s[-+*/%|&<>]+)\s*$/.test(before)) return true;
  if (lead === 'in' && /^([a-z]|\w+ not) $/.test(before)) return true;
  const rest = before + after;
  const wordCount = rest.trim().split(/\s+/).length;
  if (STATEMENT.test(before) && (wordCount <= (lead ? 3 : 1) || after.startsWith(':') || before.includes(','))) {
    // "for loop in go" is a question, though it has the form of a statement.
    return !/^\w+ (loops?|statements?|else|each|keyword|early|expression|blocks?)\b/.test(before);
  }
  const hasCode = /[=[({]/.test(rest) && !/([a-z]{2,} ){3}/i.test(rest) && !COMPARING.test(rest);
  // Beside code, only a name that opens or closes the query is about it, and a short one never is.
  const isOutside = lead ? /^\W*$/.test(after) : before === '';
  return hasCode && !COUNTERPART.test(after) && (!isOutside || /^(ts|js|py|rb|clj|node)$/i.test(name));
}

/** "Go" and "node" are ordinary words too. */
function isLanguage({ name, lead, owns, before, after }: Mention): boolean {
  const isAsked = /^(in|using|vs)$/.test(lead) || COUNTERPART.test(after) || /\b(does|can) $/i.test(before + lead);
  if (/^node$/i.test(name)) {
    if (/\b(a|the|each|every|one) $/i.test(before + lead)) return COUNTERPART.test(after);
    return isAsked || COMPARING.test(before) || (before === '' && /^\s+\w+(\.\w|[A-Z])/.test(after));
  }
  if (!/^go$/i.test(name)) return true;
  if (/^\s+(blocks?|loops?)\b/.test(after) && name === 'go') return false;
  if (owns || isAsked || /^(into|from|for|of|like)$/.test(lead) || (name === 'Go' && before !== '')) return true;
  if (GO_AS_A_VERB.test(after)) return false;
  if (lead === 'to') return /^\W*$/.test(after) && !/\b(how|where|way|want|need|has|have|ready)\s*$/i.test(before);
  return before === '' || (/^\W*$/.test(after) && !/^(where|how|why|when|what|which|let|make)\b/i.test(before));
}

/** In "call java from clojure", Java is the subject, and neither side of the pair. */
function isSubject({ name, lead, before, after }: Mention): boolean {
  if (!lead && /\b(call|invok|embed|wrap|access|us(?=e|ing))(e|s|ing)? (an? )?$/i.test(before))
    return /\b(from|in) /i.test(after) || /call/i.test(before);
  if (!/^java$/i.test(name) || COMPARING.test(before + after)) return false;
  return (
    /^\s+interop/i.test(after) ||
    (/^\s+(list|map|set|collection|array)s?\b/i.test(after) && /\b(scala|clojure) \w/i.test(before + after))
  );
}

/** Above 0 for the language that the answer is wanted in, and below 0 for the one that the reader knows. */
function leaning({ lead, owns, before, after }: Mention): number {
  if (COUNTERPART.test(after) || /^((what |how |why )?does|can|has|why is|is there an?) (the )?$/i.test(before + lead))
    return 3;
  if (/\b(like|as|the way|that)( (the one|i do|you do|we do))? $/i.test(before) || /^(from|like)$/.test(lead))
    return -3;
  if (owns || /^\s+(programmer|developer)/.test(after) || /\bcorrespond\w* $/.test(before)) return -2;
  if (lead === 'in' && /\b(equivalent|analog|analogue|counterpart) $/i.test(before)) return 3;
  if (
    lead === 'of' ||
    /\b(equivalent|similar|analog|counterpart|alternative)\w* (of|to|for)?\s*(an? |the )?$/i.test(before)
  )
    return -2;
  if (/^(in|into|to|for|using|with)$/.test(lead)) return 2;
  return /^\s+(librar|package|crate|function)/i.test(after) ? 1 : 0;
}

/** Lets "python's enumerate in golang" choose its own pair. Only wording does that, and code never does. */
export function pairNamedIn(wholeQuery: string, current: Pair): NamedPair {
  const query = wholeQuery.slice(0, MAX_QUERY_LENGTH).trim();
  const leanings = new Map<LanguageId, number>();
  let hasSubject = false;
  const rest = query
    .replace(MENTION, (found, word: string | undefined, name: string, ending: string | undefined, at: number) => {
      const lead = word?.toLowerCase() ?? '';
      const [before, after] = [query.slice(0, at), query.slice(at + found.length)];
      const mention = { name, lead, owns: ending !== undefined, before, after };
      const language = byName.get(name.toLowerCase());
      const isPlural = /^s/i.test(ending ?? '') && !/^(python|ruby|java)$/i.test(name);
      if (!language || isPlural || isInCode(mention) || !isLanguage(mention)) return found;
      if (isSubject(mention)) {
        hasSubject = true;
        return found;
      }
      leanings.set(language, (leanings.get(language) ?? 0) + (hasSubject ? 3 : leaning(mention)));
      // "for" may be the very thing asked about.
      return lead === 'for' && before === '' ? lead : '';
    })
    .replace(/\s{2,}/g, ' ')
    .replace(/^[:,] /, '')
    .trim();

  const [first, second] = leanings;
  if (!first || !/[^\s?]/.test(rest)) return { pair: current, named: false, rest: query };

  let pair: Pair = { from: current.from, to: current.to };
  if (second) {
    const isReversed =
      first[1] === second[1] ? first[0] === current.to || second[0] === current.from : first[1] > second[1];
    pair = isReversed ? { from: second[0], to: first[0] } : { from: first[0], to: second[0] };
  } else if (first[0] !== current.from && first[0] !== current.to) {
    const isSource = first[1] === 0 ? USUAL_SOURCES.includes(first[0]) : first[1] < 0;
    pair[isSource ? 'from' : 'to'] = first[0];
  }
  return { pair, named: pair.from !== current.from || pair.to !== current.to, rest };
}
