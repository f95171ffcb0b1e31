// The form for the selected entry. It is made from the JSON Schema, so a new key needs no code here.
import { element, make, refill } from "./elements.js";
import { change, pathsIn, scenario, valueAt } from "./scenario.js";
import { childOf, formFor, formsOf, isSection, kindOf, resolved, root, schemaAt } from "./schema.js";
import { storeys } from "./shapes.js";

/** @typedef {import("./scenario.js").Path} Path */
/** @typedef {import("./scenario.js").Change} Change */
/** @typedef {import("./schema.js").Schema} Schema */

/** The keys whose values are names, by the section in which those are given. */
const NAMED_BY = {
  areas: ["from", "exit", "visit", "roam", "area", "areas", "in", "towards", "wait", "doors"],
  levels: ["level", "levels", "in", "towards"],
  populations: ["populations", "for", "assists", "motivate", "release"],
  doors: ["open", "close"],
  links: ["open", "close", "stop"],
};

/** @type {Map<string, Schema | null>} Fields that are shown though they have no value yet, with the form chosen for each. */
const opened = new Map();
let shown = "";

/** @param {Path} path */
const nameOf = (path) => path.join("/");

/** @param {Path} path @param {unknown} value */
const set = (path, value) => change(() => [{ path, value }]);

/** @param {string} section @returns {string[]} */
function namesIn(section) {
  if (section === "levels") return storeys();
  if (section === "populations") return pathsIn([section]).map((path) => String(valueAt(path).name));
  const drawn = scenario.plan.shapes.filter(
    (shape) => shape.section === section || (section === "areas" && shape.section === "seating"),
  );
  return [...Object.keys(scenario.tree[section] || {}), ...drawn.map((shape) => shape.name)];
}

/** @param {Path} path @param {Schema} schema */
function suggestions(path, schema) {
  const key = String(path.filter((step) => typeof step === "string").at(-1));
  const names = Object.entries(NAMED_BY).flatMap(([section, keys]) => (keys.includes(key) ? namesIn(section) : []));
  return [...new Set([...formsOf(schema).flatMap((form) => form.enum ?? form.examples ?? []), ...names])].map(String);
}

/** Lists of numbers, such as points and boxes, fit on one line. @param {Schema} form @returns {boolean} */
const isNumbers = (form) =>
  form.type === "number" || (form.type === "array" && !!form.items && isNumbers(resolved(form.items)));

/** @param {Path} path @param {Schema} schema @param {Schema} form @returns {HTMLElement[]} */
function control(path, schema, form) {
  const value = valueAt(path);
  const shared = { name: nameOf(path), id: `field/${nameOf(path)}`, className: "value" };
  const usual = String(resolved(schema).default ?? "");
  const words = form.type === "boolean" ? ["true", "false"] : form.const === undefined ? form.enum : [form.const];
  if (
    words &&
    formsOf(schema).every(
      (other) =>
        other === form ||
        kindOf(other) !== "scalar" ||
        other.enum ||
        other.type === "boolean" ||
        other.const !== undefined,
    )
  ) {
    const options = [...new Set(["", ...words.map(String), value ?? ""])];
    const menu = make(
      "select",
      shared,
      ...options.map((word) =>
        make("option", { value: word, selected: word === value }, word || (usual && `(${usual})`)),
      ),
    );
    menu.onchange = () => set(path, menu.value || null);
    return [menu];
  }
  const text = Array.isArray(value) ? JSON.stringify(value).replaceAll('"', "").replaceAll(",", ", ") : (value ?? "");
  const input = make("input", { ...shared, type: "text", defaultValue: text, placeholder: usual, autocomplete: "off" });
  input.onchange = () =>
    change(() => {
      const typed = input.value.trim();
      if (form.type !== "array" || typed === "") return [{ path, value: typed || null }];
      try {
        return [{ path, value: JSON.parse(typed.startsWith("[") ? typed : `[${typed}]`) }];
      } catch {
        throw new Error(`'${path.at(-1)}' takes numbers with commas between, as in [1, 2.5].`);
      }
    });
  const list = make(
    "datalist",
    { id: `list/${nameOf(path)}` },
    ...suggestions(path, schema).map((word) => make("option", { value: word })),
  );
  if (list.children.length > 0) input.setAttribute("list", list.id);
  return [input, list];
}

/** @param {Schema} form */
function describe(form) {
  if (kindOf(form) === "scalar") return "one";
  if (form.type === "array") return isNumbers(form) ? "numbers" : "list";
  const key = form.required?.[0] ?? Object.keys(form.properties ?? {})[0];
  return key ? (fixedWord(form, key) ?? key) : "by name";
}

/** The word that a key has in this form, as 'type' has in a lift's. @param {Schema} form @param {string} key @returns {string | undefined} */
function fixedWord(form, key) {
  const inner = resolved(form.properties?.[key] ?? {});
  return inner.const ?? inner.enum?.[0];
}

/** For a value that can take several forms. @param {Path} path @param {Schema} schema @param {Schema} form */
function formMenu(path, schema, form) {
  const forms = formsOf(schema).filter(
    (each, index, all) => all.findIndex((other) => describe(other) === describe(each)) === index,
  );
  if (forms.length < 2) return [];
  const options = forms.map((each) => make("option", { selected: describe(each) === describe(form) }, describe(each)));
  const menu = make(
    "select",
    { name: `${nameOf(path)}:form`, className: "kind", ariaLabel: `Form of ${path.at(-1)}` },
    ...options,
  );
  menu.onchange = () => {
    const chosen = forms[menu.selectedIndex];
    const value = valueAt(path);
    opened.set(nameOf(path), chosen);
    const type = fixedWord(chosen, "type");
    if (type && describe(chosen) === type) return set([...path, "type"], type);
    const wraps = describe(chosen) === "list" && value !== undefined;
    const unwraps = describe(form) === "list" && kindOf(formFor(schema, value?.[0])) === kindOf(chosen);
    return set(path, wraps ? [value] : unwraps ? value?.[0] : null).then(showForm);
  };
  return [menu];
}

/** @param {Path} path @param {Schema} schema @returns {HTMLElement} */
function field(path, schema) {
  const value = valueAt(path);
  const form = (value === undefined && opened.get(nameOf(path))) || formFor(schema, value);
  const last = path.at(-1);
  const title = typeof last === "number" ? `${last + 1}.` : String(last);
  const remove = make(
    "button",
    { type: "button", name: `${nameOf(path)}:remove`, className: "remove", ariaLabel: `Remove ${title}` },
    "×",
  );
  remove.onclick = () => {
    opened.delete(nameOf(path));
    set(path, null).then(showForm);
  };
  const isSimple = kindOf(form) === "scalar" || isNumbers(form);
  const help = String(resolved(schema).description ?? "");
  const row = make(
    "div",
    { className: "field", title: help },
    make("label", { className: "key", htmlFor: `field/${nameOf(path)}` }, title),
  );
  row.append(...(isSimple ? control(path, schema, form) : []), ...formMenu(path, schema, form), remove);
  if (!isSimple) row.append(make("div", { className: "nested" }, ...fields(path, form)));
  return row;
}

/** @param {Path} path */
function open(path) {
  opened.set(nameOf(path), null);
  showForm();
  const first = [...element("form").querySelectorAll("input, select.value, .more")].find((each) =>
    each.getAttribute("name")?.startsWith(nameOf(path)),
  );
  if (first instanceof HTMLElement) first.focus();
}

/** @param {Path} path @param {Schema} form @returns {HTMLElement[]} */
function fields(path, form) {
  const value = valueAt(path) || {};
  const name = `${nameOf(path)}:add`;
  if (form.type === "array") {
    const count = value.length ?? 0;
    const length = Math.max(1, count + (opened.has(nameOf([...path, count])) ? 1 : 0));
    const more = make(
      "button",
      { type: "button", name, className: "more", onclick: () => open([...path, count]) },
      "Add another",
    );
    return [...Array.from({ length }, (_, index) => field([...path, index], form.items ?? {})), more];
  }
  const known = Object.keys(form.properties ?? {}).filter(
    (key) => path.length > 0 || !(isSection(root.properties[key]) || ["$schema", "measure"].includes(key)),
  );
  const prefix = nameOf([...path, ""]);
  const waiting = [...opened.keys()].filter((each) => each.startsWith(prefix)).map((each) => each.slice(prefix.length));
  const present = Object.keys(value).filter((key) => path.length > 0 || known.includes(key));
  const keys = [
    ...new Set([
      ...present,
      ...(form.required ?? []),
      ...waiting.filter((key) => !key.includes("/") && childOf(form, key)),
    ]),
  ];
  const rows = keys.map((key) => field([...path, key], childOf(form, key) ?? {}));
  if (known.length === 0) {
    const input = make("input", {
      type: "text",
      name,
      className: "more",
      placeholder: "Add by name",
      ariaLabel: "Add by name",
    });
    input.onchange = () => {
      const added = input.value.trim();
      input.value = "";
      if (added) open([...path, added]);
    };
    return [...rows, input];
  }
  const options = known
    .filter((key) => !keys.includes(key))
    .map((key) => make("option", { title: resolved(form.properties[key]).description ?? "" }, key));
  const menu = make(
    "select",
    { name, className: "more", ariaLabel: "Add a key" },
    make("option", { value: "" }, "Add…"),
    ...options,
  );
  menu.onchange = () => open([...path, menu.value]);
  return options.length > 0 ? [...rows, menu] : rows;
}

/** The changes that make all uses of a name follow it. @param {Path} path @param {string[]} keys @param {string} old @param {string} name @returns {Change[]} */
function uses(path, keys, old, name) {
  const value = valueAt(path);
  if (typeof value === "object") {
    return Object.keys(value).flatMap((key) =>
      uses([...path, Array.isArray(value) ? Number(key) : key], keys, old, name),
    );
  }
  return value === old && keys.includes(String(path.filter((step) => typeof step === "string").at(-1)))
    ? [{ path, value: name }]
    : [];
}

/** @param {Path} path of an entry that is named by its key, or by a key 'name' of its own */
function nameField(path) {
  const hasOwn = typeof path.at(-1) === "number";
  const old = String(hasOwn ? valueAt(path).name : path.at(-1));
  const input = make("input", { type: "text", name: "name", id: "entry-name", className: "value", defaultValue: old });
  input.onchange = () => {
    const name = input.value.trim() || old;
    const keys =
      Object.entries(NAMED_BY).find(([section]) => section === (path[0] === "seating" ? "areas" : path[0]))?.[1] ?? [];
    if (path[0] === "levels" && scenario.level === old) scenario.level = name;
    change(
      () => [...uses([], keys, old, name), hasOwn ? { path: [...path, "name"], value: name } : { path, name }],
      () => (!hasOwn && nameOf(scenario.selected) === nameOf(path) ? [...path.slice(0, -1), name] : scenario.selected),
    );
  };
  return make("div", { className: "field" }, make("label", { className: "key", htmlFor: "entry-name" }, "name"), input);
}

export function showForm() {
  const path = scenario.selected;
  if (shown !== nameOf(path)) opened.clear();
  shown = nameOf(path);
  const value = valueAt(path);
  const schema = schemaAt(path);
  const form = (value === undefined && opened.get(nameOf(path))) || formFor(schema, value);
  const isNamed =
    path.length > 1 && value !== undefined && (typeof path.at(-1) === "string" || value.name !== undefined);
  const rows = form.type === "object" ? fields(path, form) : [field(path, schema)];
  const remove = make("button", { type: "button", name: "delete", className: "more" }, "Delete this");
  remove.onclick = () =>
    change(
      () => [{ path }],
      () => [],
    );
  const help = make(
    "p",
    { className: "help" },
    path.length > 0 ? String(resolved(root.properties[path[0]] ?? {}).description ?? "") : "",
  );
  element("form").addEventListener("focusin", showHelp);
  refill(element("form"), [
    make("h2", {}, path.filter((step) => typeof step === "string").join(" › ") || "Scenario"),
    help,
    ...(form.type === "object" && (value === undefined || value.type) ? formMenu(path, schema, form) : []),
    ...(isNamed ? [nameField(path)] : []),
    ...rows.filter((row) => !(isNamed && row.firstChild?.textContent === "name")),
    ...(path.length > 0 && value !== undefined ? [make("div", {}, remove)] : []),
  ]);
}

/** @param {Event} event */
function showHelp(event) {
  const text = event.target instanceof Element ? event.target.closest(".field[title]")?.getAttribute("title") : null;
  if (text) element("form").querySelector(".help")?.replaceChildren(text);
}
