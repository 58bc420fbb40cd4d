// The code outlives a reload in the tab's session storage, which goes when the tab is closed.
import { limits } from '../../scan/limits.ts';
import type { Given, Input } from './input.ts';

const KEY = 'phrasebook.scan';

let latest: Given | undefined;

const bytesAsText = async (blob: Blob): Promise<string> =>
  Array.from(new Uint8Array(await blob.arrayBuffer()), (byte) => String.fromCharCode(byte)).join('');

const sizeOf = ({ content }: Input): number => (typeof content === 'string' ? content.length : (content?.size ?? 0));

/** Resolves to false if the code is too large to keep, or the browser refuses. */
export async function keep(given: Given): Promise<boolean> {
  latest = given;
  const isEmpty = given.inputs.length === 0;
  try {
    sessionStorage.removeItem(KEY);
    if (isEmpty || given.inputs.reduce((sum, input) => sum + sizeOf(input), 0) > limits.keptBytes) return isEmpty;
    const inputs = await Promise.all(
      given.inputs.map(async ({ content, ...input }) =>
        content instanceof Blob ? { ...input, bytes: await bytesAsText(content) } : { ...input, content },
      ),
    );
    if (latest === given) sessionStorage.setItem(KEY, JSON.stringify({ version: 1, id: given.id, inputs }));
    return true;
  } catch {
    return isEmpty;
  }
}

function inputFrom({ path, content, bytes, onlyIfIncluded }: Record<string, unknown>): Input {
  const blob = typeof bytes === 'string' ? new Blob([Uint8Array.from(bytes, (byte) => byte.charCodeAt(0))]) : null;
  return {
    path: String(path),
    content: typeof content === 'string' ? content : blob,
    onlyIfIncluded: !!onlyIfIncluded,
  };
}

/** What was being scanned before the page was reloaded. */
export function restore(): Given | undefined {
  if (latest) return undefined;
  try {
    const stored = JSON.parse(sessionStorage.getItem(KEY) ?? '');
    const inputs: Input[] = stored.inputs.map(inputFrom);
    const content = inputs[0]?.content;
    latest = { id: Number(stored.id), text: typeof content === 'string' ? content : '', inputs };
    return latest;
  } catch {
    return undefined;
  }
}
