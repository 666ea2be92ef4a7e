import { fileURLToPath } from 'node:url';
import { launchBrowser } from '@suffixmill/testing';
import { build } from 'esbuild';
import { expect, it, onTestFinished } from 'vitest';
import { startBackEnd } from './service.ts';

it('bundles suffixmill/client for a browser, with no schemas and nothing of Node.js', async () => {
  const entryPoints = [fileURLToPath(new URL('../../dist/client.js', import.meta.url))];
  const { metafile } = await build({
    entryPoints,
    bundle: true,
    platform: 'browser',
    write: false,
    metafile: true,
  });
  const packages = Object.keys(metafile.inputs).flatMap(
    (file) => file.match(/(?<=.*node_modules\/)[^./][^/]*/) ?? [],
  );
  expect(new Set(packages)).toEqual(new Set(['eventsource-parser']));
});

it('shows Bull Board to a browser that has signed in, within its content security policy', async () => {
  const [browser, backEnd] = await Promise.all([launchBrowser(), startBackEnd()]);
  onTestFinished(() => browser.close());
  const { url } = await backEnd.startServer([], { SUFFIXMILL_TOKEN: 'full', SUFFIXMILL_READ_TOKEN: 'read' });
  const page = await browser.newPage();
  expect((await page.request.get(`${url}/queues`, { headers: { accept: 'text/html' } })).url()).toBe(
    `${url}/`,
  );

  await page.request.post(`${url}/v1/session`, { data: { token: 'read' } });
  const complaints = [];
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  await page.goto(`${url}/queues`);
  await page.getByText('publish').first().waitFor();
  expect(complaints).toEqual([]);
  expect(
    await page.evaluate(() => fetch('api/queues/pause', { method: 'PUT' }).then(({ status }) => status)),
  ).toBe(403);
});
