import { type Bar, OUR_NAME } from './report.ts';
import { seconds } from './units.ts';

const PANEL = { width: 440, margin: 24, top: 62, nameEnd: 178, longestBar: 186 };
const BAR = { height: 14, pitch: 20, groupGap: 14 };

/** The chart brings its own background, so it can be read on any page, whichever scheme the viewer reports. */
const STYLE = `
  svg { --paper: #fff; --edge: #d1d9e0; --ink: #1f2328; --faint: #59636e; --ours: #0969da; --peer: #afb8c1 }
  @media (prefers-color-scheme: dark) {
    svg { --paper: #0d1117; --edge: #3d444d; --ink: #f0f6fc; --faint: #9198a1; --ours: #4493f8; --peer: #59636e }
  }
  text { font: 13px system-ui, sans-serif; fill: var(--faint) }
  .card { fill: var(--paper); stroke: var(--edge) }
  .title, .group, text.ours { font-weight: 600; fill: var(--ink) }
  .title { font-size: 15px }
  rect.ours { fill: var(--ours) }
  rect.peer { fill: var(--peer) }`;

/** Panels side by side, each with a scale of its own that starts at zero. */
export function drawChart(results: { bars: Bar[] }[]): string {
  const bars = results.flatMap((result) => result.bars);
  const panels = groupBy(bars, 'panel').map(drawPanel);
  const width = Math.max(panels.length, 1) * PANEL.width;
  const height = Math.max(PANEL.top, ...panels.map(({ bottom }) => bottom));
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">
<title>Seconds taken by ${OUR_NAME} and its peers; shorter is faster</title>
<style>${STYLE}
</style>
<rect class="card" x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" rx="8"/>
${panels.map(({ marks }, at) => `<g transform="translate(${at * PANEL.width})">\n${marks.join('\n')}\n</g>`).join('\n')}
</svg>
`;
}

function drawPanel(bars: Bar[]): { marks: string[]; bottom: number } {
  const scale = PANEL.longestBar / Math.max(...bars.map((bar) => bar.seconds));
  const left = PANEL.nameEnd + 8;
  const marks = [label('title', PANEL.margin, 22, bars[0].panel)];
  let y = PANEL.top;
  for (const group of groupBy(bars, 'group')) {
    marks.push(label('group', PANEL.margin, y, group[0].group));
    for (const bar of group) {
      const whose = bar.name === OUR_NAME ? 'ours' : 'peer';
      const length = Math.max(1, Math.round(bar.seconds * scale));
      marks.push(
        label(whose, PANEL.nameEnd, y, bar.name, 'end'),
        `<rect class="${whose}" x="${left}" y="${y}" width="${length}" height="${BAR.height}" rx="2"/>`,
        label(whose, left + length + 6, y, seconds(bar.seconds)),
      );
      y += BAR.pitch;
    }
    y += BAR.groupGap;
  }
  return { marks, bottom: y + 4 };
}

function label(style: string, x: number, top: number, text: string, anchor = 'start'): string {
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<text class="${style}" x="${x}" y="${top + 12}" text-anchor="${anchor}">${escaped}</text>`;
}

function groupBy(bars: Bar[], key: 'panel' | 'group'): Bar[][] {
  const values = new Set(bars.map((bar) => bar[key]));
  return [...values].map((value) => bars.filter((bar) => bar[key] === value));
}
