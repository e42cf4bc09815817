import { brief } from './report.js';

const SHOWN = {
  ours: 'orderby-wasm',
  toSorted: 'toSorted',
  lodash: 'lodash',
  AngularTS: 'AngularTS',
};
const [LEFT, WIDEST_BAR, LINE] = [120, 480, 22];

/** An SVG bar chart of the city workloads. */
export function chartOf({ host, results }) {
  const shown = results.filter(
    ({ group, name }) => group === 'orderBy' && name.startsWith('cities'),
  );
  const slowest = Math.max(
    ...shown.flatMap(({ times }) => Object.keys(SHOWN).map((name) => times[name])),
  );
  const parts = [];
  let y = 8;
  for (const { name, rows, times } of shown) {
    y += LINE;
    parts.push(
      `<text x="16" y="${y}" font-weight="600">${rows.toLocaleString('en')} ${name}, ${host}</text>`,
    );
    for (const [key, label] of Object.entries(SHOWN)) {
      y += LINE;
      const width = Math.ceil((WIDEST_BAR * times[key]) / slowest);
      const fill = key === 'ours' ? '#0b7a66' : '#a8b1bd';
      parts.push(
        `<text x="${LEFT - 8}" y="${y}" text-anchor="end">${label}</text>`,
        `<rect x="${LEFT}" y="${y - 12}" width="${width}" height="15" rx="2" fill="${fill}"/>`,
        `<text x="${LEFT + width + 6}" y="${y}">${brief(times[key])} ms</text>`,
      );
    }
    y += LINE / 2;
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="680" height="${y + 8}" font-family="sans-serif" font-size="13" fill="#1c2430">`,
    '<rect width="100%" height="100%" rx="8" fill="#fff"/>',
    ...parts,
    '</svg>\n',
  ].join('\n');
}
