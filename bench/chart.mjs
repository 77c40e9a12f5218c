import { machine, speedUp } from './report.mjs';

const LEFT = 170;
const BAR_WIDTH = 410;
const ROW = 22;
const TOP = 58;

/** An SVG bar chart of our speed on each workload, with a hand-written string key as 1. */
export function chart(results) {
  const bars = results
    .map((result) => ({ label: result.workload, speed: speedUp([result], 'string key') }))
    .sort((a, b) => b.speed - a.speed);
  const xOf = (speed) => LEFT + Math.round((speed / bars[0].speed) * BAR_WIDTH);
  const bottom = TOP + bars.length * ROW;
  const rows = bars.map(({ label, speed }, i) => {
    const y = TOP + i * ROW;
    return (
      `<text x="${LEFT - 8}" y="${y + 13}" text-anchor="end">${label}</text>` +
      `<rect x="${LEFT}" y="${y}" width="${xOf(speed) - LEFT}" height="${ROW - 6}" fill="#5b94e0"/>` +
      `<text x="${Math.max(xOf(speed), xOf(1)) + 6}" y="${y + 13}">${speed.toFixed(1)}x</text>`
    );
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="640" height="${bottom + 8}" font-family="sans-serif" font-size="13">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    '<text x="12" y="22" font-weight="bold">Speed against hand-written string keys (past the line is faster)</text>',
    `<text x="12" y="41" fill="#555" font-size="12">${machine()}</text>`,
    ...rows,
    `<path d="M${xOf(1)} ${TOP - 4}V${bottom}" stroke="#222"/>`,
    '</svg>\n',
  ].join('\n');
}
