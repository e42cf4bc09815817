// docs/benchmarks.svg: the time to sort the cities, with one scale for all hosts.

import { brief } from './markdown.js';
import { fastestAlternative, figureFrom, geometricMean, isCities } from './ratios.js';

/** The first is ours. */
const BARS = {
  'orderby-wasm': ({ times }) => times.ours,
  'Fastest alternative': ({ times }) => fastestAlternative(times),
  lodash: ({ times }) => times.lodash,
  AngularTS: ({ times }) => times.AngularTS,
};
const [WIDTH, MARGIN, LEFT, WIDEST_BAR, LINE] = [680, 20, 160, 440, 26];

/** It has its own background, so it can be read on a page whose theme is not the system's. */
const STYLE = `<style>
svg { font: 14px system-ui, sans-serif; fill: #1f2328 }
.ground { fill: #fff } .bar { fill: #afb8c1 } .note { fill: #59636e }
.strong, .ours { font-weight: 600 } .ours { fill: #0b7a66 }
@media (prefers-color-scheme: dark) {
  svg { fill: #f0f6fc }
  .ground { fill: #0d1117 } .bar { fill: #59636e } .note { fill: #9198a1 } .ours { fill: #3fd0b0 }
}
</style>`;

export function chartOf(runs) {
  const panels = runs.map(({ host, results }) => ({
    host: host.split('.')[0],
    times: Object.values(BARS).map((timeOf) =>
      figureFrom(results, isCities, timeOf, geometricMean),
    ),
  }));
  const slowest = Math.max(...panels.flatMap(({ times }) => times));
  const title = `Time to sort ${runs[0].results.find(isCities).rows.toLocaleString('en')} cities`;
  let y = 54;
  const parts = [
    `<text x="${MARGIN}" y="32" class="strong" font-size="18">${title}</text>`,
    `<text x="${MARGIN}" y="${y}" class="note">Geometric mean of three orders. Shorter is better.</text>`,
  ];
  for (const { host, times } of panels) {
    y += 1.5 * LINE;
    parts.push(`<text x="${MARGIN}" y="${y}" class="strong">${host}</text>`);
    for (const [i, label] of Object.keys(BARS).entries()) {
      y += LINE;
      const width = Math.ceil((WIDEST_BAR * times[i]) / slowest);
      parts.push(
        i === 0 ? '<g class="ours">' : '<g>',
        `<text x="${MARGIN}" y="${y}">${label}</text>`,
        `<rect x="${LEFT}" y="${y - 14}" width="${width}" height="18" rx="2"${i === 0 ? '' : ' class="bar"'}/>`,
        `<text x="${LEFT + width + 8}" y="${y}">${brief(Math.round(times[i]))} ms</text>`,
        '</g>',
      );
    }
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + MARGIN}" viewBox="0 0 ${WIDTH} ${y + MARGIN}" role="img">`,
    `<title>${title}</title>`,
    STYLE,
    '<rect class="ground" width="100%" height="100%" rx="8"/>',
    ...parts,
    '</svg>\n',
  ].join('\n');
}
