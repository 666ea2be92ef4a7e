import { startCli } from '@suffixmill/testing';
import { expect, onTestFinished, test } from 'vitest';
import { AT, setTraps, words } from '../faults/cluster.ts';
import { PATIENTLY, startBackEnd } from '../server/service.ts';
import { button, link, MARKUP_NAME, region, rowsOf, stateOf, textsOf, useBrowser } from './browser.ts';

// These tests tell one story, in order: a service with nothing in it, a first job, and then a first worker.

const open = useBrowser();
const backEnd = await startBackEnd();
const server = await backEnd.startServer();

const fileOf = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

test('a new service says on each page that it is empty, and a wrong address says so', async () => {
  const page = await open(server.url);
  await page.getByText('No jobs yet').waitFor();
  await link(page, 'Workers').click();
  await page.getByText('No worker is running').waitFor();
  await link(page, 'Indexes').click();
  await page.getByText('Nothing is published yet').waitFor();
  await page.goBack();
  await expect.poll(() => page.title(), PATIENTLY).toBe('Workers · suffixmill');

  await page.goto(`${server.url}/jobs/nothing`);
  await textsOf(page.getByRole('alert')).toEqual([expect.stringContaining('no job "nothing"')]);
  await page.goto(`${server.url}/indexes/nothing/tree`);
  await textsOf(page.getByRole('alert')).toEqual([expect.stringContaining('Could not load the index')]);
  await page.goto(`${server.url}/nothing`);
  await page.getByText('There is no page at this address').waitFor();
});

test('the form shows errors in place and keeps its input, and an upload shows progress on any page and can be stopped', async () => {
  const page = await open(`${server.url}/new`);
  const name = page.getByRole('textbox', { name: /^Name/ });
  await name.fill('not a name');
  await button(page, 'Submit job').click();
  await textsOf(page.getByRole('alert')).toEqual([expect.stringContaining('nothing to index')]);
  await page.getByLabel('Drop files here').setInputFiles(fileOf('large.txt', 'x'.repeat(2_000_000)));
  await button(page, 'Submit job').click();
  await textsOf(page.getByRole('alert')).toEqual([
    expect.stringContaining('"not a name" is not a valid name'),
  ]);
  expect(await name.inputValue()).toBe('not a name');

  const devTools = await page.context().newCDPSession(page);
  onTestFinished(() => devTools.detach());
  await devTools.send('Network.enable');
  const slow = { offline: false, latency: 0, downloadThroughput: -1, uploadThroughput: 50_000 };
  await devTools.send('Network.emulateNetworkConditions', slow);
  await name.fill('large');
  await button(page, 'Submit job').click();
  await page.getByText(/Uploading [\d.]+ KiB of 1\.9 MiB/).waitFor();
  await link(page, 'Workers').click();
  await page.getByText('No worker is running').waitFor();
  await button(page, 'Stop').click();
  await page.getByRole('progressbar').waitFor({ state: 'detached' });
  expect(await page.getByRole('alert').count()).toBe(0);
  expect((await server.client.jobs()).total).toBe(0);
});

test('a dropped file becomes a job, which is cancelled, retried and watched until it is published', async () => {
  const page = await open(`${server.url}/new`);
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'Some words.txt'));
    return transfer;
  }, words(1_000_000));
  await page.locator('h1').dispatchEvent('drop', { dataTransfer });
  await page.getByLabel('Format').selectOption('lines');
  await page.getByText('More options').click();
  await page.getByLabel('Shard size').fill('0.33');
  await button(page, 'Submit job').click();

  await textsOf(stateOf(page)).toEqual(['queued']);
  await textsOf(page.getByRole('heading', { level: 1 })).toEqual(['Some-words']);
  await button(page, 'Cancel job').click();
  await textsOf(stateOf(page)).toEqual(['cancelled']);
  await button(page, 'Retry job').click();
  await textsOf(stateOf(page)).toEqual(['queued']);

  await link(page, 'suffixmill').click();
  const warning = page.getByText('1 job is waiting');
  await warning.waitFor();
  const { env, release } = setTraps({ hold: AT.build, skip: 2 });
  const worker = startCli(['worker', ...backEnd.flags, '--threads', '2'], { env });
  const [, workerId] = await worker.waitFor(/"worker":"([^"]+)".*"worker ready"/);
  await worker.waitFor(/"held"/);
  await warning.waitFor({ state: 'detached' });
  await textsOf(rowsOf(page, 'Jobs')).toEqual([expect.stringMatching(/running[1-9]\d%.* sym\/s\d/s)]);
  await link(page, 'running 1').waitFor();

  await link(page, 'Workers').click();
  const busy = new RegExp(`^${workerId}.*busySome-words, shard \\d.*%2.* MiB of `);
  await textsOf(rowsOf(page, 'Workers')).toEqual([expect.stringMatching(busy)]);
  await page.getByRole('img', { name: /^Throughput in the last two minutes: at most [1-9]/ }).waitFor();

  await link(page, 'Some-words').click();
  await region(page, 'Summary').getByText('2 of 3').waitFor();
  release();
  await textsOf(stateOf(page)).toEqual(['published']);
  await region(page, 'Summary').getByText('100%').waitFor();
  await region(page, 'Timeline').getByText(`${workerId} 3 shards`).waitFor();

  // The phases on the page are those that the worker reported, level by level.
  await button(page, 'shard 1').click();
  const { timeline } = await server.client.detail(new URL(page.url()).pathname.split('/')[2]);
  const { phases } = timeline.find(({ label }) => label === 'shard 1');
  const levels = new Set(phases.flatMap(({ level }) => (level === undefined ? [] : `Sort, level ${level}`)));
  expect(levels.size).toBeGreaterThan(0);
  await textsOf(region(page, 'Phases of shard 1').getByText(/^Sort, level/)).toEqual([...levels]);

  await link(page, 'Open the index').click();
  await page.getByText(/3\sshards/).waitFor();
});

test('a failed job names the file and line, as text, and is tried again on request', async () => {
  const page = await open(`${server.url}/new`);
  const fileName = `${MARKUP_NAME}.jsonl`;
  await page.getByLabel('Drop files here').setInputFiles(fileOf(fileName, '{"text":"a"}\n{"body":"b"}\n'));
  await page.getByRole('list', { name: 'Chosen files' }).getByText(fileName).waitFor();
  await page.getByRole('textbox', { name: /^Text field/ }).fill('text');
  await button(page, 'Submit job').click();

  await textsOf(page.getByRole('alert')).toEqual([expect.stringContaining(`${fileName}, line 2`)]);
  await button(page, 'Retry job').click();
  await page.getByLabel('Only failed or lost').check();
  await textsOf(rowsOf(page, 'Attempts').locator('td:nth-child(2)')).toEqual(['1', '2']);
  expect(await page.locator('main img, #injected').count()).toBe(0);

  await link(page, 'suffixmill').click();
  await rowsOf(page, 'Jobs').getByText(`${fileName}, line 2`).waitFor();
});

test('pasted text is indexed, by keyboard alone', async () => {
  const page = await open(`${server.url}/new?from=text`);
  await page.getByLabel('Text to index').focus();
  await page.keyboard.type('to be or not to be');
  await page.keyboard.press('Tab');
  await page.keyboard.type('hamlet');
  await page.keyboard.press('Enter');
  await textsOf(stateOf(page)).toEqual(['published']);
  expect(await server.client.index('hamlet').count('to be')).toBe(2);
});

test('the list filters by state and by name, and its address keeps the filter', async () => {
  const page = await open(server.url);
  const names = rowsOf(page, 'Jobs').getByRole('link');
  await link(page, 'published 2').click();
  await textsOf(names).toEqual(['hamlet', 'Some-words']);
  await page.keyboard.press('/');
  await page.keyboard.type('WORD');
  await textsOf(names).toEqual(['Some-words']);
  await page.reload();
  await textsOf(names).toEqual(['Some-words']);
  await link(page, 'failed 1').click();
  await link(page, 'Show all jobs').click();
  await textsOf(names).toHaveLength(3);
  expect(await page.getByLabel('Filter jobs').inputValue()).toBe('');
});
