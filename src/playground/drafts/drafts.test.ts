import { beforeEach, expect, test, vi } from 'vitest';
import { decodeFragment, linkId } from '../share-link.ts';
import released from './version-1.fixture.json' with { type: 'json' };

const draft = { code: ';; mine', title: 'Zip · Clojure', address: 'playground/?card=zip' };
const own = { name: 'Mine', from: 'python', to: 'go', programs: { python: 'print("é")', go: '// go' }, savedAt: 5 };
const persist = vi.fn(() => Promise.resolve(true));
let drafts;
let stored;
let isFull;

beforeEach(async () => {
  [stored, isFull] = [{}, false];
  const methods = {
    getItem: (key) => stored[key] ?? null,
    removeItem: (key) => delete stored[key],
    setItem(key, value) {
      if (isFull) throw new Error('QuotaExceededError');
      stored[key] = value;
    },
  };
  vi.stubGlobal('localStorage', Object.setPrototypeOf(stored, methods));
  vi.resetModules();
  vi.stubGlobal('navigator', { storage: { persist } });
  persist.mockClear();
  const modules = [
    import('./edits.ts'),
    import('./own-drafts.ts'),
    import('./store.ts'),
    import('./listing.ts'),
    import('./drafts-file.ts'),
  ];
  drafts = Object.assign({}, ...(await Promise.all(modules)));
});

test('a draft is stored under a key that holds its version', () => {
  drafts.writeEdit('card.zip.clojure', draft);
  expect(JSON.parse(stored['phrasebook.draft.v1.card.zip.clojure'])).toMatchObject(draft);
});

test('full storage keeps the newest edit in memory, says so, and recovers', () => {
  drafts.writeEdit('a', draft);
  isFull = true;
  drafts.writeEdit('a', { ...draft, code: 'newer' });
  expect([drafts.readEdit('a').code, drafts.hasUnsavedDrafts()]).toEqual(['newer', true]);
  isFull = false;
  drafts.writeEdit('a', { ...draft, code: 'newest' });
  expect([drafts.readEdit('a').code, drafts.hasUnsavedDrafts()]).toEqual(['newest', false]);
});

test('damaged entries and other versions are passed over and left alone', () => {
  const others = {
    'phrasebook.draft.v1.a': '{"code":',
    'phrasebook.draft.v1.b': '7',
    'phrasebook.draft.v2.c': '{"code":"x"}',
  };
  Object.assign(stored, others);
  drafts.writeEdit('c', draft);
  expect(drafts.listDrafts().map(({ key }) => key)).toEqual(['c']);
  expect({ ...stored }).toMatchObject(others);
});

test('a stored address can lead only to the playground', () => {
  stored['phrasebook.draft.v1.a'] = JSON.stringify({ ...draft, address: 'javascript:alert(1)' });
  expect(drafts.readEdit('a').address).toBe('playground/');
});

test('persistent storage is asked for once, at the first save', () => {
  expect(persist).not.toHaveBeenCalled();
  drafts.addOwn(own);
  drafts.addOwn(own);
  expect(persist).toHaveBeenCalledOnce();
});

test('undoing a deletion never replaces what was written since', async () => {
  drafts.writeEdit('card.zip.clojure', draft);
  const [listed] = drafts.listDrafts();
  listed.remove();
  expect(drafts.listDrafts()).toEqual([]);
  drafts.writeEdit('card.zip.clojure', { ...draft, code: ';; newer' });
  await listed.restore();
  expect(drafts.readEdit('card.zip.clojure').code).toBe(';; newer');
  expect(drafts.listOwn()).toMatchObject([{ draft: { card: 'zip', programs: { clojure: ';; mine' } } }]);
});

test('a link and the drafts that the first release stored are read whole, and left as they are', async () => {
  expect(await decodeFragment(released.link)).toEqual(released.shared);
  Object.assign(stored, released.stored);
  expect(drafts.readEdit(`link.${linkId(released.link)}.target`).code).toBe(';; a link\n');
  expect(drafts.readEdit('card.dict-get-default.python')).toMatchObject({ code: '# reset\n', setAside: true });
  const { source: python, target: clojure } = released.shared;
  expect(JSON.parse(await drafts.draftsFile()).drafts).toMatchObject([
    { to: 'go', isForeign: true, programs: { python, clojure, go: '// a link, in another language\n' } },
    { to: 'clojure', isForeign: true, programs: { python, clojure: ';; a link\n' } },
    { to: 'clojure', programs: { clojure: ';; a blank page\n' } },
    { to: 'go', card: 'dict-get-default', programs: { go: '// a trap\n' } },
    { to: 'clojure', card: 'dict-get-default', programs: { clojure: ';; a card\n' } },
  ]);
  expect({ ...stored }).toEqual(released.stored);
});

test('a downloaded file loads once, also as Windows saves it, and its code is not trusted', async () => {
  const id = drafts.addOwn(own);
  const file = new Blob([`\ufeff${(await drafts.draftsFile()).replaceAll('\n', '\r\n')}`]);
  expect(await drafts.loadDraftsFile(file)).toEqual({ added: 0, alreadyHere: 1 });
  drafts.removeOwn(id);
  expect(await drafts.loadDraftsFile(file)).toEqual({ added: 1, alreadyHere: 0 });
  expect(drafts.listOwn().map((each) => each.draft)).toEqual([{ ...own, isForeign: true }]);
});

test.each([
  ['print(1)', 'not JSON'],
  ['{"drafts": []}', 'not a file of Phrasebook drafts'],
  [JSON.stringify({ format: 'phrasebook-drafts', version: 2, drafts: [] }), 'newer version'],
  [JSON.stringify({ format: 'phrasebook-drafts', version: 1, drafts: [own, { ...own, to: 'cobol' }] }), 'Draft 2'],
])('%s is refused with its cause, and nothing is added', async (text, cause) => {
  await expect(drafts.loadDraftsFile(new Blob([text]))).rejects.toThrow(cause);
  expect({ ...stored }).toEqual({});
});
