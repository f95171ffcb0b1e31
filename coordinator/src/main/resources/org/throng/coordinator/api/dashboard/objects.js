// The table of a run's objects. Its rows are made once and then only filled in, so that a control is never replaced
// under the operator's hands.
import {byId, element, show, whole} from './elements.js';

/** With more objects than this, rows are folded at first. */
const MOST_OBJECTS_UNFOLDED = 12;
const MIXED = '';

let table = {key: '', lines: []};

/** `set(object, setting, value)` gives the command. */
export function showObjects(run, set) {
  const objects = run.objects ?? [];
  byId('objects-card').hidden = objects.length === 0;
  const key = `${run.id} ${objects.length}`;
  if (table.key !== key) {
    table = {key, lines: linesOf(objects, set)};
    byId('objects').replaceChildren(...table.lines.map(line => line.node));
  }
  table.lines.forEach(line => line.fill(line.members.map(index => objects[index])));
}

/** One for each row of objects, and below it one for each of its members. */
function linesOf(objects, set) {
  const rows = new Map();
  objects.forEach(({row}, index) => rows.set(row, [...(rows.get(row) ?? []), index]));
  return [...rows].flatMap(([row, members]) => {
    const first = objects[members[0]];
    if (members.length === 1) return [line(first.name, first, members, set)];
    const each = members.map(index => line(objects[index].name, objects[index], [index], set));
    const head = line(row, first, members, set);
    const fold = element('button', {class: 'fold', 'aria-label': `The objects of ${row}`});
    const unfold = isUnfolded => {
      fold.setAttribute('aria-expanded', isUnfolded);
      each.forEach(member => member.node.hidden = !isUnfolded);
    };
    fold.onclick = () => unfold(each[0].node.hidden);
    unfold(objects.length <= MOST_OBJECTS_UNFOLDED);
    head.node.firstChild.prepend(fold);
    each.forEach(member => member.node.classList.add('member'));
    return [head, ...each];
  });
}

function line(name, model, members, set) {
  const control = (setting, node, valueOf) => {
    node.dataset.setting = setting;
    node.setAttribute('aria-label', `${setting} of ${name}`);
    node.onchange = () => node.value !== MIXED && set(name, setting, node.value).then(() => node.blur());
    return {node, valueOf};
  };
  const open = control('open', choice({true: 'open', false: 'closed'}), object => object.open);
  const direction = model.direction
    && control('direction', choice({forward: 'forward', backward: 'backward', both: 'both'}), object => object.direction);
  const duration = control('duration', field('any'), object => object.duration ?? MIXED);
  const own = Object.keys(model.settings).map(setting => control(setting, field('1'), object => object.settings[setting]));
  const figures = Array.from({length: 5}, () => element('td', {class: 'number'}));
  const node = element('tr', {'data-object': name},
    element('td', {}, name),
    element('td', {class: 'quiet'}, members.length > 1 ? `${members.length} × ${model.type}` : model.type),
    ...figures,
    element('td', {}, open.node),
    element('td', {}, direction ? direction.node : ''),
    element('td', {}, duration.node),
    element('td', {}, ...own.map(({node}) => element('label', {}, node.dataset.setting, node))));
  const fill = objects => {
    figuresOf(objects).forEach((text, column) => show(figures[column], [document.createTextNode(text)]));
    node.classList.toggle('closed', objects.some(object => !object.open));
    [open, direction, duration, ...own].filter(each => each && each.node !== document.activeElement).forEach(each => {
      const values = new Set(objects.map(each.valueOf));
      each.node.value = values.size === 1 ? [...values][0] : MIXED;
    });
  };
  return {node, members, fill};
}

const field = step => element('input', {type: 'number', step, placeholder: '–'});

const choice = words => element('select', {},
  element('option', {value: MIXED, hidden: ''}, 'mixed'),
  ...Object.entries(words).map(([value, word]) => element('option', {value}, word)));

function figuresOf(objects) {
  const total = value => objects.reduce((sum, object) => sum + value(object), 0);
  const served = total(object => object.served);
  const longest = Math.max(...objects.map(object => object.longestQueue));
  const busy = total(object => object.busyShare) / objects.length;
  // A sign is read without any turn, so it has no wait and is never busy.
  if (busy === 0 && longest === 0) return ['–', '–', '–', whole(served), '–'];
  const wait = served > 0 ? `${(total(object => object.meanWaitSeconds * object.served) / served).toFixed(1)} s` : '–';
  return [whole(total(object => object.queue)), whole(longest), wait, whole(served), `${whole(100 * busy)} %`];
}
