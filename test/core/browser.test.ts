import { readFileSync } from 'node:fs';
import { launchBrowser } from '@suffixmill/testing';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';

const DIST = new URL('../../dist/', import.meta.url);
const PAGE = '<script type="module">import * as core from "./core.js"; globalThis.core = core;</script>';

let browser: Browser;
let page: Page;

// The page gets the built files as they are, with no bundler between.
beforeAll(async () => {
  browser = await launchBrowser();
  page = await browser.newPage();
  await page.route('**', (route) => {
    const file = new URL(route.request().url()).pathname.slice(1);
    if (!file.endsWith('.js')) return route.fulfill({ contentType: 'text/html', body: PAGE });
    return route.fulfill({ contentType: 'text/javascript', body: readFileSync(new URL(file, DIST)) });
  });
  await page.goto('http://localhost/');
});

afterAll(() => browser?.close());

test('the library runs in Chromium', async () => {
  const answers = await page.evaluate(() => {
    const { core } = globalThis;
    const tree = core.SuffixTree.fromDocuments(['ab😀'.repeat(50_000), 'b😁', 'cab']);
    const frame = document.documentElement.appendChild(document.createElement('iframe'));
    return {
      count: tree.count('😀a'),
      documents: tree.documents('ab'),
      common: tree.longestCommon().text,
      matches: [...tree.matchingStatistics('cab😀')],
      ofAnotherFrame: [...core.suffixArray(frame.contentWindow.Uint8Array.of(2, 0, 1))],
      restored: core.inverseBurrowsWheeler(core.burrowsWheeler('😀😁😀')),
      successor: core.StringSet.from(['b', 'a']).successor('a'),
    };
  });
  expect(answers).toEqual({
    count: 49_999,
    documents: [0, 2],
    common: 'b',
    matches: [3, 4, 3, 2, 1],
    ofAnotherFrame: [1, 2, 0],
    restored: '😀😁😀',
    successor: 'b',
  });
});

test('a drawing of markup and control characters is well-formed SVG, with the markup as text', async () => {
  const drawing = await page.evaluate(() => {
    const { drawTree, SuffixTree } = globalThis.core;
    const picture = SuffixTree.from('<script>&amp;]]>\0\uffff\ud83d').picture();
    const svg = new DOMParser().parseFromString(drawTree(picture, 'svg'), 'image/svg+xml');
    const elements = new Set(Array.from(svg.querySelectorAll('*'), (element) => element.localName));
    return { elements: [...elements].sort(), text: svg.documentElement.textContent };
  });
  expect(drawing.elements).toEqual(['circle', 'path', 'rect', 'svg', 'text', 'title', 'tspan']);
  expect(drawing.text).toContain('"<script>&amp;]]>\\x00\\uffff\\ud83d"$');
});
