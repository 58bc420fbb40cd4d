import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from '@playwright/test';
import { axeViolations } from './axe.ts';
import { picker, visit } from './helpers.ts';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const part = (page, name) => page.getByRole('region', { name, exact: true });
const listing = (page) => page.getByRole('group', { name: 'Annotated source' });
const box = (page) => page.getByRole('textbox', { name: 'Python code' });

async function trySample(page) {
  await visit(page, 'scan/?from=python&to=go');
  await button(page, 'Try a sample').click();
  await expect(part(page, 'Chosen card').getByText('Python', { exact: true }).first()).toBeVisible();
}

/** How far down the list a cause stands depends on the cards. */
async function openCause(page, name) {
  await expect(part(page, 'Traps')).toBeVisible();
  const more = part(page, 'Traps').locator('> .more');
  if (await more.isVisible()) await more.click();
  await part(page, 'Traps').getByRole('heading', { name }).first().click();
}

const program = `def state(d, k):
    try:
        note = "réussie ✔"
    except (A, B):
        note = None
    return d.get(k, 0)
`;

test('pasted code is scanned in spite of a byte-order mark or an unclosed bracket, and sent nowhere', async ({
  page,
}) => {
  const requests = [];
  page.context().on('request', (request) => requests.push(request));
  await visit(page, 'scan/');
  for (const text of [program, `\uFEFF${program}`, program.replace('note = None', 'note = f(')]) {
    await box(page).fill(text);
    await listing(page).getByRole('button', { name: 'get', exact: true }).click();
    await expect(part(page, 'Chosen card')).toContainText('dict.get on line 6');
    if (text.includes('f(')) await expect(part(page, 'Problems in the input')).toContainText('pasted.py:5');
    await button(page, 'Clear').click();
  }
  const { origin } = new URL(page.url());
  expect(
    requests.filter((r) => r.method() !== 'GET' || !r.url().startsWith(origin) || r.url().includes('ussie')),
  ).toEqual([]);
});

test('a trap leads to its line, its card and the playground, and the report survives the visit', async ({ page }) => {
  await trySample(page);
  await expect(part(page, 'Libraries')).toContainText('net/http');
  await openCause(page, /index out of range/);
  await part(page, 'Traps')
    .getByRole('button', { name: /sales\[-1\]/ })
    .click();
  await expect(listing(page)).toBeFocused();
  await expect(part(page, 'Chosen card').getByRole('link', { name: 'Open in playground' })).toHaveAttribute(
    'href',
    /playground\/\?.*card=list-index/,
  );
  await part(page, 'Chosen card').getByRole('heading').getByRole('link').click();
  await expect(page).toHaveURL(/idioms\/list-index\//);
  await page.goBack();
  await expect(box(page)).toHaveValue(/sales\[-1\]/);
  await expect(part(page, 'Chosen card')).toContainText('negative index');
  await picker(page, 'To').selectOption('scala');
  await expect(part(page, 'Check the port')).toContainText('phrasebook check sample.py sample.scala');
});

test('a reload keeps the files, the open cause, the chosen finding and the scroll position', async ({ page }) => {
  await visit(page, 'scan/?to=go');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Choose files').click()]);
  await chooser.setFiles('src/app/scan/sample.py');
  await openCause(page, /index out of range/);
  const place = part(page, 'Traps').getByRole('button', { name: /sales\[-1\]/ });
  await place.click();
  const scroll = await page.evaluate(() => scrollY);
  expect(scroll).toBeGreaterThan(300);
  await page.reload();
  await expect(part(page, 'Chosen card')).toContainText('negative index');
  await expect(place).toBeVisible();
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(scroll);
  await button(page, 'Clear').click();
  expect(await page.evaluate(() => sessionStorage.getItem('phrasebook.scan'))).toBeNull();
});

test("a download during a rescan is never the previous target's", async ({ page, context }) => {
  await trySample(page);
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await context.route('**/data/cells/scala.json*', (route) => held.then(() => route.continue()));
  await picker(page, 'To').selectOption('scala');
  await expect(button(page, 'Download JSON')).toBeDisabled();
  release();
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download JSON').click()]);
  expect(JSON.parse(readFileSync(await download.path(), 'utf8')).to).toBe('scala');
});

test("a place shows the phrase in the code's own names", async ({ page }) => {
  await visit(page, 'scan/?to=scala');
  await box(page).fill('def page_of(offset, page_size):\n    return offset // page_size\n');
  await expect(part(page, 'Traps')).toContainText('Integer division rounds toward zero');
  await expect(part(page, 'Traps')).toContainText('Math.floorDiv(offset, pageSize)');
  await expect(part(page, 'Check the port')).toContainText('It can check page_of.');
});

test('the arrow keys step through the findings', async ({ page }) => {
  await visit(page, 'scan/?to=go');
  await box(page).fill('xs[-1] + n\nprint(1)\n');
  await listing(page).focus();
  await page.keyboard.press('ArrowRight');
  await expect(part(page, 'Chosen card')).toContainText('operator + on line 1');
  await page.keyboard.press('ArrowDown');
  await expect(part(page, 'Chosen card')).toContainText('print on line 2');
  await page.keyboard.press('Tab');
  await expect(part(page, 'Chosen card').getByRole('heading').getByRole('link')).toBeFocused();
});

test('a folder is scanned without what it ignores, and downloads as JSON and Markdown', async ({ page }, info) => {
  const files = {
    '.gitignore': 'generated/\n',
    '<img src=x>.py': 'xs[-1]  # <b>bold</b>\n',
    'blob.py': '\0\x01\x02x',
    'env/pyvenv.cfg': '',
    'env/lib.py': 'x = 1',
    'generated/out.py': 'x = 1',
    'requirements.txt': 'flask\n',
  };
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(info.outputPath('shop', name)), { recursive: true });
    writeFileSync(info.outputPath('shop', name), text);
  }
  await visit(page, 'scan/?to=go');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Choose a folder').click()]);
  await chooser.setFiles(info.outputPath('shop'));
  await expect(part(page, 'Problems in the input')).toContainText('shop/blob.py Not scanned. It is binary');
  await expect(part(page, 'Traps')).toContainText('<b>bold</b>');
  await expect(page.locator('main img, main b')).toHaveCount(0);

  async function downloaded(name) {
    const [download] = await Promise.all([page.waitForEvent('download'), button(page, `Download ${name}`).click()]);
    return readFileSync(await download.path(), 'utf8');
  }
  const paths = JSON.parse(await downloaded('JSON')).files.map(({ path }) => path);
  expect(paths).toEqual(['shop/<img src=x>.py', 'shop/blob.py', 'shop/requirements.txt']);
  expect(await downloaded('Markdown')).toContain('## Check the port');
});

test('a dropped notebook is reported by cell', async ({ page }) => {
  await visit(page, 'scan/?to=go');
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    const notebook = { cells: [{ cell_type: 'code', source: ['%load_ext x\n', 'xs[-1]'] }] };
    transfer.items.add(new File([JSON.stringify(notebook)], 'work.ipynb'));
    return transfer;
  });
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(part(page, 'Traps')).toContainText('cell 1, line 2');
});

test('a parser that fails to load is reported, and Scan tries again', async ({ page, context }) => {
  await context.route('**/scan.worker*', (route) => route.abort());
  await visit(page, 'scan/');
  await button(page, 'Try a sample').click();
  await expect(page.getByRole('alert')).toContainText('The scanner could not run');
  await context.unrouteAll();
  await button(page, 'Scan').click();
  await expect(part(page, 'Traps')).toBeVisible();
});

for (const [width, colorScheme] of [
  [1440, 'light'],
  [360, 'dark'],
]) {
  test(`a report at ${width} px in ${colorScheme} fits, and has no accessibility violation`, async ({ page }) => {
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme });
    await trySample(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    expect(await axeViolations(page)).toEqual([]);
  });
}

test('files are read in the encoding that they were saved in, and replace pasted text', async ({ page }) => {
  const code = '\uFEFFlast = xs[-1]  # réussie\n';
  const saved = {
    'utf8.py': Buffer.from(code),
    'utf16.py': Buffer.from(code, 'utf16le').swap16(),
    'utf32.py': Buffer.from(Uint32Array.from(code, (character) => character.codePointAt(0)).buffer),
    'latin.py': Buffer.from(`# coding: latin-1\n${code.slice(1)}`, 'latin1'),
  };
  await visit(page, 'scan/?to=go');
  await box(page).fill('print(1)');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Choose files').click()]);
  await chooser.setFiles(Object.entries(saved).map(([name, buffer]) => ({ name, buffer, mimeType: 'text/plain' })));
  for (const name of Object.keys(saved)) {
    await part(page, 'Your code').getByRole('combobox', { name: 'File' }).selectOption({ label: name });
    await expect(listing(page)).toContainText('réussie');
  }
  await expect(box(page)).toHaveValue('');
});
