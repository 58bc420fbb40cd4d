import type { Checkable } from '../finding.ts';
import { qualifiedName } from './qualified-name.ts';
import { variableOf } from './scopes.ts';
import { absent, part, someWithin, type Syntax } from './syntax.ts';

/** What makes a function's answer depend on more than its arguments, or reach outside the program. */
const effects =
  /^(open|input|exit|eval|exec|(random|secrets|socket|subprocess|shutil|tempfile|threading|asyncio|sqlite3|glob|requests|httpx|urllib\.request|http)\.|uuid\.uuid[14]|time\.(time|sleep|monotonic|perf_counter)|datetime\..*(now|today)$|sys\.(exit|argv|stdin)|os\.(?!path$|sep$|linesep$|fspath$|path\.(join|split|basename|dirname|normpath|isabs|common)))/;
const MOST_FOLLOWED = 20;

function hasEffects(definition: Syntax, seen: Set<Syntax>): boolean {
  if (seen.has(definition)) return false;
  seen.add(definition);
  return someWithin(definition, (node) => {
    if (node.kind === 'simple') return node.text === 'global';
    if (effects.test(qualifiedName(node) ?? '')) return true;
    const used = node.kind === 'name' ? variableOf(node)?.targets[0] : undefined;
    return used?.kind === 'def' && seen.size < MOST_FOLLOWED && hasEffects(used, seen);
  });
}

const givesValue = (node: Syntax): boolean =>
  (node.kind === 'return' && part(node, 0) !== absent) || node.kind === 'yield';

/** Whether annotations, defaults or a doctest show what to call it with. */
function showsTypes(definition: Syntax): boolean {
  const isShown = (parameter: Syntax): boolean =>
    parameter.text !== '' || part(parameter, 1) !== absent || part(parameter, 2) !== absent;
  return part(definition, 1).parts.every(isShown) || part(part(definition, 3), 0).text.includes('>>>');
}

/** The top-level functions that compute a value from their arguments, which `phrasebook check` can call. */
export function checkableFunctions(root: Syntax): Checkable[] {
  return root.parts
    .filter((node) => node.kind === 'def' && node.modifier !== 'async' && part(node, 1).parts.length > 0)
    .filter(
      (node) => !part(node, 0).text.startsWith('_') && someWithin(node, givesValue) && !hasEffects(node, new Set()),
    )
    .map((node) => ({ name: part(node, 0).text, isTyped: showsTypes(node) }));
}
