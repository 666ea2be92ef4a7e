import { launchBrowser } from '@suffixmill/testing';
import { afterAll, afterEach, expect, vi } from 'vitest';
import { PATIENTLY } from '../server/service.ts';

const WIDE = { width: 1280, height: 720 };
export const NARROW = { width: 360, height: 740 };

/** Markup that would show, by an element and by a call, if any page took it for HTML. */
export const MARKUP = '<img src=x onerror="alert(1)"><b id="injected">bold';
/** The same without quotes, which a browser escapes in the name of a file that it uploads. */
export const MARKUP_NAME = MARKUP.replaceAll('"', '');

/**
 * A Chromium for one test file, and the means to load addresses in its one tab: a tab for each test would cost more
 * than most tests. A test fails if its page throws, opens a dialog, breaks the content security policy, or asks
 * another host for anything.
 */
export function useBrowser() {
  // Each wait has its own limit. On a busy machine, their sum may pass the usual one for a test.
  vi.setConfig({ testTimeout: 300_000 });
  const troubles = [];
  const launching = launchBrowser();
  const opening = launching.then((browser) => watchedPage(browser, troubles));
  afterEach(async () => {
    await (await opening).context().clearCookies();
    expect(troubles.splice(0)).toEqual([]);
  });
  afterAll(async () => (await launching).close());

  return async function open(address: string, viewport = WIDE) {
    const page = await opening;
    await page.setViewportSize(viewport);
    await page.goto(address);
    return page;
  };
}

async function watchedPage(browser, troubles) {
  const page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
  page.setDefaultTimeout(PATIENTLY.timeout);
  page.on('pageerror', (error) => troubles.push(error.stack));
  page.on('dialog', (dialog) => {
    troubles.push(`a dialog: ${dialog.type()}`);
    void dialog.dismiss();
  });
  page.on('console', (message) => {
    if (/Content.Security.Policy/i.test(message.text())) troubles.push(message.text());
  });
  page.on('request', (request) => {
    if (new URL(request.url()).hostname !== '127.0.0.1') troubles.push(request.url());
  });
  return page;
}

/** Goes on asking until the texts of all that `locator` finds are as expected. */
export const textsOf = (locator) => expect.poll(() => locator.allTextContents(), PATIENTLY);

export const link = (scope, name) => scope.getByRole('link', { name, exact: typeof name === 'string' });

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });

export const region = (scope, name) => scope.getByRole('region', { name });

export const rowsOf = (scope, name) => scope.getByRole('table', { name }).locator('tbody tr');

export const stateOf = (page) => page.locator('.page-title .badge');

export const elementCount = (page) => page.locator('body *').count();
