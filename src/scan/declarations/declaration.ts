/** What a line of a project's file says about its libraries. */
export type Declaration = { line: number } & (
  | { kind: 'library'; name: string }
  /** Another file in pip's format. Constraints pin versions and ask for nothing. */
  | { kind: 'requirements' | 'constraints'; path: string }
  | { kind: 'unread'; why: string }
);

export const unread = (line: number, why: string): Declaration => ({ kind: 'unread', line, why });

export const isTable = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** The values at a dotted path, in which `*` is any key. */
export function valuesAt(root: unknown, path: string): unknown[] {
  const step = (values: unknown[], key: string): unknown[] =>
    values.filter(isTable).flatMap((table) => (key === '*' ? Object.values(table) : [table[key]]));
  return path.split('.').reduce(step, [root]);
}

/** Parsers of TOML and YAML give values without places, so a value is placed where its first word first stands. */
export function lineLocator(text: string): (value: string) => number {
  const firstMention = new Map<string, number>();
  text.split('\n').forEach((line, index) => {
    for (const [word] of line.matchAll(/\w[\w.-]*/g)) if (!firstMention.has(word)) firstMention.set(word, index + 1);
  });
  return (value) => firstMention.get(/\w\w[\w.-]*/.exec(value)?.[0] ?? '') ?? 1;
}
