import { Redis } from 'ioredis';
import { expect, test } from 'vitest';
import { publish, startBackEnd } from '../server/service.ts';
import { button, elementCount, link, region, rowsOf, textsOf, useBrowser } from './browser.ts';

// A page stays responsive if its size does not grow with its data, so that is what these tests hold it to.
const MOST_ELEMENTS = 800;

const open = useBrowser();
const backEnd = await startBackEnd();
const server = await backEnd.startServer();

test("a job's page shows 1,000 shards, and reaches each by pointer, keyboard and page", async () => {
  const workers = [backEnd.startWorker(), backEnd.startWorker()];
  const texts = Array.from({ length: 1000 }, (_, number) => `document ${number}`);
  const job = await publish(server.client, 'shards', texts, { shardSize: 1 });
  await Promise.all(workers.map((worker) => worker.stop()));
  const { timeline } = await server.client.detail(job.id);

  const page = await open(`${server.url}/jobs/${job.id}`);
  await region(page, 'Summary').getByText('1,000 of 1,000').waitFor();
  expect(await elementCount(page)).toBeLessThan(MOST_ELEMENTS);
  const lanes = await page.getByRole('slider', { name: /^Shards of/ }).all();
  const sizes = await Promise.all(lanes.map((lane) => lane.getAttribute('aria-valuemax')));
  expect(sizes.reduce((sum, size) => sum + Number(size), 0)).toBe(1000);

  const builds = timeline.filter(({ step }) => step === 'build');
  const own = builds.filter(({ worker }) => worker === builds[0].worker);
  const lane = page.getByRole('slider', { name: `Shards of ${builds[0].worker}` });
  await lane.click();
  await page.waitForURL(/attempt=shard/);
  await page.keyboard.press('End');
  await region(page, `Phases of ${own.at(-1).label}`).waitFor();
  await page.keyboard.press('ArrowLeft');
  await region(page, `Phases of ${own.at(-2).label}`).waitFor();

  const { width } = await lane.boundingBox();
  await button(page, 'Zoom in').click();
  await link(page, 'Last').click();
  await textsOf(rowsOf(page, 'Attempts').last().getByRole('button')).toEqual(['publish']);
  expect((await lane.boundingBox()).width).toBeCloseTo(2 * width, 0);
  expect(await elementCount(page)).toBeLessThan(MOST_ELEMENTS);
});

/** Submitting so many would take a minute, so a real job's record is copied in Redis. */
async function addCopies(count: number) {
  const { id } = await server.client.submit({ documents: [{ text: 'a' }] }, { name: 'original' });
  await server.client.cancel(id);
  const redis = new Redis(backEnd.redis.url);
  const batch = redis.pipeline();
  for (let number = 0; number < count; number++) {
    const copy = `${number.toString(36).padStart(id.indexOf('-'), '0')}${id.slice(id.indexOf('-'))}`;
    const name = `corpus-${number}`;
    batch
      .copy(`{suffixmill}:job:${id}`, `{suffixmill}:job:${copy}`)
      .hset(`{suffixmill}:job:${copy}`, { name });
    for (const set of ['all', 'cancelled']) batch.zadd(`{suffixmill}:jobs:${set}`, 0, `${copy} ${name}`);
  }
  await batch.exec();
  redis.disconnect();
}

test('the list pages through 10,000 jobs, filters them, and stays live', async () => {
  await addCopies(9999);
  const page = await open(`${server.url}/?state=cancelled`);
  const names = rowsOf(page, 'Jobs').getByRole('link');
  await page.getByText('1–25 of 10,000').waitFor();
  expect(await elementCount(page)).toBeLessThan(MOST_ELEMENTS);

  await link(page, 'Next page').click();
  await textsOf(names.first()).toEqual(['corpus-9974']);
  await link(page, 'Last').click();
  await textsOf(names.last()).toEqual(['corpus-0']);
  await textsOf(page.locator(':focus')).toEqual(['Last']);
  await page.getByLabel('Filter jobs').pressSequentially('corpus-4321');
  await textsOf(names).toEqual(['corpus-4321']);

  await server.client.submit({ documents: [{ text: 'b' }] }, { name: 'newest' });
  await link(page, 'queued 1').waitFor();
});
