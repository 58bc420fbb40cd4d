/** A run of backticks that nothing in the text can close. */
export const ticksLongerThan = (text: string, least: number): string =>
  '`'.repeat((text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length + 1), least));

export function fenced(text: string, grammar: string): string {
  const fence = ticksLongerThan(text, 3);
  return `${fence}${grammar}\n${text.trimEnd()}\n${fence}`;
}

export function inlineCode(text: string): string {
  const ticks = ticksLongerThan(text, 1);
  const pad = ticks.length > 1 ? ' ' : '';
  return `${ticks}${pad}${text}${pad}${ticks}`;
}
