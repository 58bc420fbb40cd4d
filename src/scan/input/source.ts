import { byteLimitOf, refuseOversized, UnscannableError } from '../limits.ts';

/** A file, or text that was pasted. */
export interface Source {
  path: string;
  /** Throws an `UnscannableError` if it cannot be read, or has more than `limit` bytes. */
  read(limit: number): Promise<Uint8Array | string>;
}

/** Some old tools fill the end of a file with these. */
const isPadding = (code: number): boolean => code === 0 || code === 0x1a;

/** A source's text, with `\n` for every line ending. */
export async function readText(source: Source): Promise<string> {
  const limit = byteLimitOf(source.path);
  const content = await source.read(limit);
  refuseOversized(content.length, limit);
  // The decoder's tables are large, and pasted text does not need them.
  const whole = typeof content === 'string' ? content : (await import('./decode.ts')).decode(content);
  let end = whole.length;
  while (end > 0 && isPadding(whole.charCodeAt(end - 1))) end--;
  const text = whole.slice(0, end);
  if (text.includes('\0') || (end === 0 && whole.length > 1)) throw new UnscannableError('It is binary, not text.');
  return text.replace(/^\uFEFF+/, '').replace(/\r\r?\n|\r/g, '\n');
}
