import {brief, shape, show, whole} from './elements.js';

const PALETTE = ['#2f74d0', '#e08a1e', '#1f9d78', '#b455c4', '#d4504a', '#25a7c4', '#8c9a1c', '#8a6d54'];
const colourIndex = new Map();

/** Call with the nodes that there are. Each keeps its colour for as long as it is among them. */
export function assignColours(names) {
  [...colourIndex.keys()].filter(name => !names.includes(name)).forEach(name => colourIndex.delete(name));
  for (const name of names.filter(each => !colourIndex.has(each))) {
    let index = 0;
    while ([...colourIndex.values()].includes(index)) index++;
    colourIndex.set(name, index);
  }
}

export const colourOf = name => colourIndex.has(name) ? PALETTE[colourIndex.get(name) % PALETTE.length] : '#8b95a3';

export const slowestOf = regions => regions.reduce((most, region) => region.millis > most.millis ? region : most, regions[0]);

/** From the API's rings to one path and the box round it. The plan's y runs up, and SVG's down. */
export function outlineOf(levels) {
  const box = {left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity};
  let path = '';
  for (const ring of levels.flat()) {
    for (let k = 0; k < ring.length; k += 2) {
      const [x, y] = [ring[k], ring[k + 1]];
      Object.assign(box, {
        left: Math.min(box.left, x), right: Math.max(box.right, x),
        bottom: Math.min(box.bottom, y), top: Math.max(box.top, y),
      });
      // From the first point, because survey coordinates are too large for the floats in which SVG is drawn.
      box.origin ??= [x, y];
      path += `${k === 0 ? 'M' : 'L'}${(x - box.origin[0]).toFixed(2)},${(box.origin[1] - y).toFixed(2)}`;
    }
    path += 'Z';
  }
  return {...box, path};
}

export function drawMap(svg, regions, outline) {
  const margin = 0.02 * Math.max(outline.right - outline.left, outline.top - outline.bottom);
  const clipped = (left, bottom, right, top) => {
    [left, right] = [Math.max(left, outline.left - margin), Math.min(right, outline.right + margin)];
    [bottom, top] = [Math.max(bottom, outline.bottom - margin), Math.min(top, outline.top + margin)];
    return {
      x: left - outline.origin[0], y: outline.origin[1] - top,
      width: Math.max(0, right - left), height: Math.max(0, top - bottom),
    };
  };
  svg.setAttribute('viewBox', Object.values(clipped(-Infinity, -Infinity, Infinity, Infinity)).join(' '));
  const slowest = slowestOf(regions);
  // The slowest comes last, so that no neighbour covers its frame.
  const squares = [...regions].sort((a, b) => (a === slowest) - (b === slowest)).map(region => shape(
    'rect',
    {
      ...clipped(region.x, region.y, region.x + region.size, region.y + region.size),
      class: region === slowest ? 'slowest' : '',
      fill: colourOf(region.node),
      'fill-opacity': (0.14 + 0.66 * region.millis / (slowest.millis || 1)).toFixed(2),
    },
    shape('title', {}, `${region.node}\n${whole(region.agents)} people, ${brief(region.millis)} ms a tick`)));
  show(svg, [...squares, shape('path', {d: outline.path})]);
}
