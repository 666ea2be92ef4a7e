import { expect, test } from 'vitest';
import { PATIENTLY, publish, startBackEnd } from '../server/service.ts';
import { button, link, MARKUP, MARKUP_NAME, NARROW, region, rowsOf, textsOf, useBrowser } from './browser.ts';

const open = useBrowser();
const LONG_NAME = 'n'.repeat(100);
const backEnd = await startBackEnd();
backEnd.startWorker();
const server = await backEnd.startServer();
const { client } = server;
const upload = async (name, format, file) =>
  client.wait((await client.submit({ files: [file] }, { name, format })).id);

const first = await publish(client, 'fruit', ['apple']);
const [longJob] = await Promise.all([
  publish(client, LONG_NAME, ['w'.repeat(500)]),
  publish(client, 'fruit', ['banana', 'bandana', 'naïve café 🍌 banana split\nsecond line']),
  publish(client, 'letters', ['elsewhere', '-a-b-c-d-e-f-g-h-i-j-k-l-m-n-a'], { shardSize: 1 }),
  upload('markup', 'text', new File([`${MARKUP} one ${MARKUP} two`], `${MARKUP_NAME}.txt`)),
  upload('ids', 'tokens16', new File([Uint16Array.of(7, 464, 2068, 9, 464, 2068, 9, 464, 5)], 'ids.bin')),
]);

const node = (page, name) => page.getByRole('treeitem', { name, exact: true });
const level = (page, number) => page.locator(`[role=treeitem][aria-level="${number}"]`);

test('search answers as one types, with hits in context and what follows', async () => {
  const page = await open(`${server.url}/indexes`);
  await link(page, 'fruit').click();
  const pattern = page.getByLabel('Pattern');
  await pattern.pressSequentially('ban');
  await textsOf(region(page, '3 occurrences').locator('.passage')).toEqual([
    'banana',
    'bandana',
    'naïve café 🍌 banana split↵second line',
  ]);
  await textsOf(page.locator('mark')).toEqual(['ban', 'ban', 'ban']);
  const following = region(page, 'What follows').getByRole('link');
  await textsOf(following).toEqual(['a267%', 'd133%']);

  await following.last().click();
  await region(page, '1 occurrence').waitFor();
  expect(await pattern.inputValue()).toBe('band');

  await pattern.fill('SPLIT\\nsecond');
  await page.getByText('The corpus does not hold this').waitFor();
  await page.getByLabel('Ignore case').check();
  await page.getByRole('list', { name: 'Hits' }).getByRole('link').click();
  await textsOf(region(page, 'Document 2').locator('mark')).toEqual(['split\nsecond']);
});

test('a view says that it is loading, then why it failed, and is tried again on request', async () => {
  const page = await open(`${server.url}/indexes/fruit/versions`);
  const asked = new Promise((resolve) => page.route('**/v1/**/repeats*', resolve, { times: 1 }));
  await link(page, 'Repeats').click();
  await page.getByRole('status').getByText('Loading the repeats').waitFor();
  await (await asked).fulfill({ status: 500, json: { code: 'internal', detail: 'the disk is on fire.' } });
  await page.getByRole('alert').getByText('The disk is on fire.').waitFor();
  await button(page, 'Try again').click();
  await link(page, 'banana').waitFor();
});

test('a token index is asked with ids', async () => {
  const page = await open(`${server.url}/indexes/ids?q=464`);
  await textsOf(region(page, 'What follows').locator('.symbol')).toEqual(['2068', '5']);
  await region(page, 'What follows').getByRole('link').first().click();
  await textsOf(page.locator('mark')).toEqual(['464 2068', '464 2068']);
  await page.getByLabel('Pattern').fill('words');
  await page.getByRole('alert').getByText('This index holds token ids').first().waitFor();
});

test('repeats are listed, and a pasted text has the parts that occur marked', async () => {
  const page = await open(`${server.url}/indexes/fruit/repeats`);
  await textsOf(rowsOf(page, 'Repeats').first().getByRole('cell')).toEqual(['banana', '6', '2', '2']);
  await page.getByLabel('Min. count').fill('5');
  await textsOf(rowsOf(page, 'Repeats').first().getByRole('cell')).toEqual(['ana', '3', '5', '3']);

  await link(page, 'Match').click();
  await page.getByLabel('Min. length').fill('6');
  await page.getByLabel('Text to match').fill('Ünï-café 🍌! A-bandana?');
  await textsOf(page.locator('mark')).toEqual(['café 🍌', 'bandana']);
  await page.getByText('17 of 28 symbols').waitFor();
  await link(page, 'Document 1, at 0').click();
  await textsOf(region(page, 'Document 1').locator('mark')).toEqual(['bandana']);
  await page.goBack();
  await page.getByText('17 of 28 symbols').waitFor();
});

test('versions are listed, each with the command that pulls it', async () => {
  const page = await open(`${server.url}/indexes/fruit/versions`);
  await textsOf(rowsOf(page, 'Versions')).toEqual([
    expect.stringContaining('current'),
    expect.stringContaining(first.id),
  ]);
  await link(page, first.id).click();
  await page.getByText(`--version ${first.id}`).waitFor();
  await button(page, 'Copy the command').click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()), PATIENTLY)
    .toBe(`suffixmill pull fruit --version ${first.id} --out fruit.idx --server ${server.url}`);
  await link(page, 'Search').click();
  await page.getByLabel('Pattern').fill('apple');
  await region(page, '1 occurrence').waitFor();
});

test('the tree is drawn under a prefix, and opens and closes by click and by keyboard', async () => {
  const page = await open(`${server.url}/indexes/fruit/tree`);
  await page.getByLabel('Prefix').fill('ba');
  await textsOf(page.getByRole('treeitem')).toEqual([
    'ba 3',
    'n 3',
    'ana 2',
    'document ends 1',
    '␣split↵second␣line 1',
    'dana 1',
  ]);
  await node(page, 'n 3').click();
  await textsOf(page.getByRole('treeitem')).toEqual(['ba 3', 'n 3']);

  await page.keyboard.press('ArrowRight');
  await node(page, 'dana 1').waitFor();
  await page.keyboard.press('ArrowRight');
  await textsOf(page.locator(':focus')).toEqual(['ana 2']);
  await page.keyboard.press('Enter');
  await node(page, 'document ends 1').waitFor({ state: 'detached' });
  await page.keyboard.press('ArrowDown');
  await textsOf(page.getByRole('heading', { level: 2 })).toEqual(['bandana']);

  await page.getByLabel('Prefix').fill('pear');
  await page.getByText('No suffix starts with this').waitFor();
});

test('a wide node gives up its children a few at a time, and none is lost or shown twice', async () => {
  const page = await open(`${server.url}/indexes/letters/tree?q=-`);
  await node(page, 'more 10').click();
  await node(page, 'more 2').click();
  await textsOf(level(page, 2)).toHaveLength(14);
  const initials = (await level(page, 2).allTextContents()).map((text) => text[0]);
  expect(initials.join('')).toBe('abcdefghijklmn');
});

test('the tree opens in the first shard that holds the prefix, and another can be chosen', async () => {
  const page = await open(`${server.url}/indexes/letters/tree?q=-a`);
  await page.getByText('2 leaves in shard 1').waitFor();
  await page.getByLabel('Shard').fill('0');
  await page.getByText('another may hold it').waitFor();
});

test('a document and a file name made of HTML are shown as text in every view', async () => {
  const page = await open(`${server.url}/indexes/markup?q=${encodeURIComponent(MARKUP)}`);
  const expectOnlyText = async (locator, texts) => {
    await textsOf(locator).toEqual(texts);
    expect(await page.locator('main img, #injected').count()).toBe(0);
  };
  const names = page.getByRole('list', { name: 'Hits' }).getByRole('link');
  await expectOnlyText(page.locator('mark'), [MARKUP, MARKUP]);
  await expectOnlyText(names.first(), [`${MARKUP_NAME}.txt`]);
  await names.first().click();
  await expectOnlyText(page.locator('.passage.whole'), [`${MARKUP} one ${MARKUP} two`]);
  await page.goBack();
  await link(page, 'Tree').click();
  await expectOnlyText(level(page, 1), [`${MARKUP.replaceAll(' ', '␣')} 2`]);
  await link(page, 'Repeats').click();
  await expectOnlyText(rowsOf(page, 'Repeats').first().getByRole('link'), [`${MARKUP} `]);
  await link(page, 'Match').click();
  await page.getByLabel('Text to match').fill(MARKUP);
  await expectOnlyText(page.locator('mark'), [MARKUP]);
});

test('no page is wider than a phone, even with the longest name', async () => {
  const page = await open(server.url, NARROW);
  const index = `/indexes/${LONG_NAME}`;
  const pages = {
    '/': 'tbody',
    '/new': 'form',
    [`/jobs/${longJob.id}`]: 'tbody',
    '/workers': 'tbody',
    '/indexes': 'tbody',
    [`${index}?q=ww`]: 'mark',
    [`${index}/repeats`]: 'tbody',
    [`${index}/match`]: 'textarea',
    [`${index}/tree`]: '[role=tree]',
    [`${index}/versions`]: 'tbody',
  };
  for (const [path, content] of Object.entries(pages)) {
    await page.goto(server.url + path);
    await page.locator(content).first().waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBeLessThanOrEqual(
      NARROW.width,
    );
  }
});

test('the theme follows the system until one is chosen, and the choice is kept', async () => {
  const page = await open(server.url);
  await page.emulateMedia({ colorScheme: 'dark' });
  const isDark = () =>
    page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.documentElement).backgroundColor)) < 128);
  expect(await isDark()).toBe(true);
  await button(page, 'Theme: system. Switch to light').click();
  await page.reload();
  await button(page, 'Theme: light. Switch to dark').waitFor();
  expect(await isDark()).toBe(false);
});
