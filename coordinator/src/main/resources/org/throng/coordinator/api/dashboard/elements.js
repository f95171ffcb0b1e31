// Builds the page's parts. Text only ever becomes a text node, so a run's name cannot become markup.

const SVG = 'http://www.w3.org/2000/svg';

function fill(node, attributes, children) {
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  node.append(...children);
  return node;
}

export const byId = id => document.getElementById(id);
export const element = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);
export const shape = (tag, attributes = {}, ...children) => fill(document.createElementNS(SVG, tag), attributes, children);

/** Replaces only the children that differ, so that selections, tooltips and clicks on the rest survive. */
export function show(parent, children) {
  children.forEach((child, index) => {
    const old = parent.childNodes[index];
    if (!old) parent.append(child);
    else if (!old.isEqualNode(child)) old.replaceWith(child);
  });
  while (parent.childNodes.length > children.length) parent.lastChild.remove();
}

export const setText = (id, text) => show(byId(id), [document.createTextNode(text)]);

export function labelled(colour, text) {
  const swatch = element('span', {class: 'swatch'});
  swatch.style.background = colour;
  return element('span', {}, swatch, text);
}

export const whole = value => Math.round(value).toLocaleString('en');
export const brief = value => value >= 100 ? whole(value) : value.toFixed(value >= 10 ? 1 : 2);

export function bytes(count) {
  const units = ['B', 'KB', 'MB', 'GB', 'TB'];
  const power = Math.min(units.length - 1, Math.floor(Math.log10(Math.max(1, count)) / 3));
  const value = count / 1000 ** power;
  return `${power > 0 && value < 10 ? value.toFixed(1) : Math.round(value)} ${units[power]}`;
}

export const duration = seconds =>
  seconds < 60 ? `${seconds.toFixed(1)} s` : `${Math.floor(seconds / 60)} min ${String(Math.floor(seconds % 60)).padStart(2, '0')} s`;
