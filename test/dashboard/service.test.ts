import { expect, test } from 'vitest';
import { startBackEnd } from '../server/service.ts';
import { button, link, rowsOf, stateOf, textsOf, useBrowser } from './browser.ts';

const TOKENS = { SUFFIXMILL_TOKEN: 'the-full-token', SUFFIXMILL_READ_TOKEN: 'the-read-only-token' };

const open = useBrowser();
const backEnd = await startBackEnd();
let server = await backEnd.startServer([], TOKENS);

const submit = (name) => server.client.submit({ documents: [{ text: 'banana' }] }, { name });
const job = await submit('waiting');

async function signIn(page, token) {
  await page.getByLabel('Token').fill(token);
  await page.keyboard.press('Enter');
}

test('it asks for the token, and then shows the page that was asked for', async () => {
  const page = await open(`${server.url}/jobs/${job.id}`);
  await signIn(page, 'a-wrong-token');
  await textsOf(page.getByRole('alert')).toEqual([expect.stringContaining('does not know this token')]);
  await signIn(page, TOKENS.SUFFIXMILL_TOKEN);
  await button(page, 'Cancel job').waitFor();
  await page.reload();
  await textsOf(stateOf(page)).toEqual(['queued']);

  const readable = await page.evaluate(() => JSON.stringify([document.cookie, localStorage, sessionStorage]));
  expect(readable).not.toContain(TOKENS.SUFFIXMILL_TOKEN);
  await button(page, 'Sign out').click();
  await page.getByLabel('Token').waitFor();
  await page.goto(`${server.url}/queues`);
  await page.getByLabel('Token').waitFor();
});

test('the read-only token changes nothing, in the dashboard or in Bull Board', async () => {
  const page = await open(`${server.url}/jobs/${job.id}`);
  await signIn(page, TOKENS.SUFFIXMILL_READ_TOKEN);
  await textsOf(stateOf(page)).toEqual(['queued']);
  expect(await button(page, 'Cancel job').count()).toBe(0);
  await page.goto(`${server.url}/new`);
  await page.getByText('This token is read-only').waitFor();

  await link(page, 'Queues').click();
  await page.getByText('suffixmill queues').first().waitFor();
  const statuses = await page.evaluate(async (id) => {
    const { queues } = await (await fetch('/queues/api/queues')).json();
    const pause = await fetch(`/queues/api/queues/${queues[0].name}/pause`, { method: 'PUT' });
    const cancel = await fetch(`/v1/jobs/${id}/cancel`, { method: 'POST' });
    return [pause.status, cancel.status];
  }, job.id);
  expect(statuses).toEqual([403, 403]);
  expect((await server.client.status(job.id)).state).toBe('queued');
});

test('it says when Redis or the server is down, and recovers with no reload', async () => {
  const page = await open(server.url);
  await signIn(page, TOKENS.SUFFIXMILL_TOKEN);
  const names = rowsOf(page, 'Jobs').getByRole('link');
  await textsOf(names).toEqual(['waiting']);
  let loads = 0;
  page.on('load', () => loads++);

  await backEnd.redis.kill();
  await page.getByText('Redis is down', { exact: true }).waitFor();
  await server.child.stop('SIGKILL');
  await page.getByText('The server is not answering').waitFor();
  expect(await names.allTextContents()).toEqual(['waiting']);

  await backEnd.redis.restart();
  server = await backEnd.startServer(['--port', new URL(server.url).port], TOKENS);
  await textsOf(page.getByRole('alert')).toEqual([]);
  await submit('later');
  await textsOf(names).toEqual(['later', 'waiting']);
  expect(loads).toBe(0);
});
