import { machine, OURS, speedUp } from './report.mjs';

const LEFT = 130;
const BAR_WIDTH = 440;
const ROW = 26;
const TOP = 58;

/** An SVG bar chart of each contender's mean speed, with hand-written string keys as 1. */
export function chart(results, contenders) {
  const bars = contenders
    .map(({ name, module }) => ({
      label: name,
      colour: name === OURS ? '#1a63c9' : module === 'eql' ? '#8db4ea' : '#aab0b8',
      speed: 1 / speedUp(results, name, 'template string'),
    }))
    .sort((a, b) => b.speed - a.speed);
  const rows = bars.map(({ label, colour, speed }, i) => {
    const y = TOP + i * ROW;
    const width = Math.round((speed / bars[0].speed) * BAR_WIDTH);
    return (
      `<text x="${LEFT - 8}" y="${y + 14}" text-anchor="end">${label}</text>` +
      `<rect x="${LEFT}" y="${y}" width="${width}" height="${ROW - 7}" fill="${colour}"/>` +
      `<text x="${LEFT + width + 6}" y="${y + 14}">${speed.toFixed(2)}x</text>`
    );
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="640" height="${TOP + bars.length * ROW + 8}" font-family="sans-serif" font-size="13">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    '<text x="12" y="22" font-weight="bold">Speed against hand-written string keys (longer is faster)</text>',
    `<text x="12" y="41" fill="#555" font-size="12">Geometric mean. ${machine()}</text>`,
    ...rows,
    '</svg>\n',
  ].join('\n');
}
