import { expect, test } from 'vitest';
import { drawChart } from './chart.ts';
import { fillSections } from './markdown.ts';
import { Report } from './report.ts';
import { times } from './units.ts';

test('a target is judged by the figure and not its rounding, and only a check can fail a suite', () => {
  const report = new Report(1);
  report.atMost('just over', 1.0001, 1, times);
  report.atLeast('exactly', 5, 5, times);
  report.atLeast('no peer', undefined, 5, times);
  report.check('no oracle', undefined);
  report.check('wrong', false);
  const verdicts = report.findings.targets.map(({ verdict }) => verdict);
  expect(verdicts).toEqual(['missed', 'met', 'not measured', 'not measured', 'missed']);
  expect(report.wrong).toEqual(['wrong']);
});

test('a peer that cannot be had is noted with the reason', async () => {
  const report = new Report(1);
  expect(await report.optional('sdsl', () => Promise.reject(new Error('no compiler')))).toBeUndefined();
  expect(report.findings.missing).toEqual({ sdsl: 'no compiler' });
});

test('only marked sections that have results are rewritten', () => {
  const page = (a) =>
    `x\n<!-- bench:a -->\n${a}<!-- /bench -->\ny\n<!-- bench:b -->\nkept\n<!-- /bench -->\n`;
  const sections = new Map([['a', '$1 new']]);
  expect(fillSections(page(''), sections)).toBe(page('$1 new\n'));
  expect(fillSections(page('old\nlines\n'), sections)).toBe(page('$1 new\n'));
});

test("bars are in proportion, and a peer's name stays text", () => {
  const bar = (name, seconds) => ({ panel: 'Sort', group: 'english', name, seconds });
  const chart = drawChart([{ bars: [bar('suffixmill', 1), bar('<a&b>', 3)] }]);
  const width = (whose) => Number(new RegExp(`<rect class="${whose}"[^>]* width="(\\d+)"`).exec(chart)[1]);
  expect(width('peer') / width('ours')).toBeCloseTo(3, 1);
  expect(chart).toContain('>&lt;a&amp;b></text>');
});
