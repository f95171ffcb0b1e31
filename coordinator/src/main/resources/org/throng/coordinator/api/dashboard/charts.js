import {shape, show} from './elements.js';

export const HISTORY_MILLIS = 120_000;

const LEFT = 44;
const TOP = 8;
const BOTTOM = 18;

/** The least of 1, 2, 5, 10, 20, … that is not below the value. */
function roundUp(value) {
  const power = 10 ** Math.floor(Math.log10(value));
  return [1, 2, 5, 10].map(step => step * power).find(top => top >= value);
}

/** Draws the series, each a key of the samples with a colour, stacked on one another. */
export function drawChart(svg, samples, series) {
  const {width, height} = svg.getBoundingClientRect();
  const now = Date.now();
  const stacked = (sample, count) => series.slice(0, count).reduce((sum, {key}) => sum + sample[key], 0);
  // A tick that spans a recovery would flatten all the others.
  const totals = samples.map(sample => stacked(sample, series.length)).sort((a, b) => a - b);
  const top = roundUp(Math.max(1, Math.min(totals.at(-1) ?? 0, 4 * (totals[Math.floor(0.8 * totals.length)] ?? 0))));
  const x = time => width - (width - LEFT) * Math.min(1, (now - time) / HISTORY_MILLIS);
  const y = value => height - BOTTOM - (height - BOTTOM - TOP) * Math.min(1, value / top);
  const edge = count => samples.map(sample => `${x(sample.time).toFixed(1)},${y(stacked(sample, count)).toFixed(1)}`);

  const grid = [0, top / 2, top].flatMap(value => [
    shape('line', {x1: LEFT, x2: width, y1: y(value), y2: y(value)}),
    shape('text', {x: LEFT - 6, y: y(value) + 4, 'text-anchor': 'end'}, value.toLocaleString('en')),
  ]);
  const times = [['2 min ago', LEFT, 'start'], ['1 min ago', (LEFT + width) / 2, 'middle'], ['now', width, 'end']]
    .map(([text, at, anchor]) => shape('text', {x: at, y: height - 3, 'text-anchor': anchor}, text));
  const bands = series.map(({colour}, index) =>
    shape('polygon', {points: [...edge(index + 1), ...edge(index).reverse()].join(' '), fill: colour, 'fill-opacity': 0.8}));
  show(svg, [...grid, ...times, ...bands]);
}
