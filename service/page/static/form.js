// A form over a request. The request is the only state, so what has no field stays as it came.
//
// A field has a `path` into the request and a `label`, and is a number unless it says otherwise:
//   text, list, check, choices   text; several numbers; a tick box; one of these
//   blank      what leaving it empty means; a number without this is required
//   percent    shown as a percentage
//   governs    the choice makes or removes its object; without a value it reads as `usual`
//   get, set   in place of the value at `path`; `set` may return a refusal
//   onLeaving  set once the typing is over

import { Problem } from "./api.js";
import { byId, html, patch, reveal } from "./dom.js";
import { at, complaint, isEmpty, isObject, isWithin, parsed, put, shown, steps } from "./values.js";

const idOf = (path) => `/${path.map(encodeURIComponent).join("/")}`;
const isNumber = ({ text, list, choices }) => !(text || list || choices);

export class Form {
  request = {};
  #fields = new Map();
  #actions = new Map();
  #errors = new Map();
  /** Objects that a choice has replaced, which come back if the choice does. */
  #setAside = new WeakMap();

  /** `layout(form)` gives the elements, and `onEdit` hears of each change by the user. */
  constructor(container, layout, onEdit = () => {}) {
    Object.assign(this, { container, layout, onEdit });
    container.addEventListener("input", ({ target }) => this.#edit(target, false));
    container.addEventListener("change", ({ target }) => this.#edit(target, true));
    container.addEventListener("click", ({ target }) => this.#actions.get(target.id)?.());
  }

  fill(request) {
    this.request = request;
    this.showErrors([]);
  }

  draw() {
    this.#fields.clear();
    this.#actions.clear();
    patch(this.container, [...html("div", {}, this.layout(this)).childNodes]);
  }

  /** A copy of the request. Throws a Problem, as the service would, for text that is no number. */
  read() {
    const errors = [...this.#fields.values()]
      .map((field) => ({ path: field.path, detail: complaint(field, this.#value(field)) }))
      .filter(({ detail }) => detail);
    if (errors.length) throw new Problem({ detail: "Some fields are not numbers.", errors });
    return structuredClone(this.request);
  }

  /** Put each error at its field, in place of earlier ones. Returns those that have no field. */
  showErrors(errors) {
    this.#errors.clear();
    this.draw();
    const homeless = [];
    for (const error of errors) {
      const id = this.#idFor(error.path ?? steps(error.pointer ?? ""));
      if (id) this.#errors.set(id, new Set(this.#errors.get(id)).add(error.detail));
      else homeless.push(error);
    }
    if (this.#errors.size) this.draw();
    const marked = [...this.container.querySelectorAll("[aria-invalid]")];
    marked.forEach(reveal);
    marked[0]?.focus();
    return homeless;
  }

  /** The field at the path, or around it, or else the first inside it, filled by preference. */
  #idFor(path) {
    const fields = [...this.#fields.values()];
    const homes = (field) => [field.path, ...(field.alsoAt ?? [])];
    const around = (field) => homes(field).some((home) => isWithin(path, home));
    const inside = path.length > 1 ? fields.filter((field) => isWithin(field.path, path)) : [];
    const found =
      inside.find((field) => field.path.length === path.length) ??
      fields.find((field) => !field.whole && around(field)) ??
      inside.find((field) => this.#value(field) !== undefined) ??
      inside[0] ??
      fields.find(around);
    return found && idOf(found.path);
  }

  #value({ path, get, usual }) {
    if (get) return get();
    return at(this.request, path) ?? (at(this.request, path.slice(0, -1)) ? usual : undefined);
  }

  #edit(control, isOver) {
    const field = this.#fields.get(control.id);
    if (!field) return;
    if (!isOver && this.#errors.delete(control.id)) {
      control.removeAttribute("aria-invalid");
      byId(`${control.id}:error`).textContent = "";
    }
    if (isOver === Boolean(field.onLeaving)) {
      const value = field.check ? control.checked : parsed(field, control.value);
      const refusal = field.set ? field.set(value) : this.#set(field, value);
      if (refusal) this.#errors.set(control.id, new Set([refusal]));
    }
    if (!isOver || field.onLeaving) this.onEdit();
    if (isOver) this.draw();
  }

  #set({ path, governs }, value) {
    if (governs) {
      const [outer, key] = [path.slice(0, -1), path.at(-1)];
      const [owner, old] = [at(this.request, outer.slice(0, -1)) ?? {}, at(this.request, outer)];
      // Another kind has other parameters, while another setting keeps the rest.
      const slot = (choice) => `${outer.at(-1)} ${key === "kind" ? choice : ""}`;
      const aside = { ...this.#setAside.get(owner), ...(old && { [slot(old[key])]: old }) };
      this.#setAside.set(owner, aside);
      put(this.request, outer, value === undefined ? undefined : aside[slot(value)]);
    }
    put(this.request, path, value);
  }

  #register(field) {
    const id = idOf(field.path);
    this.#fields.set(id, field);
    const invalid = { "aria-invalid": "true", "aria-describedby": `${id}:error` };
    return { id, ...(this.#errors.has(id) && invalid) };
  }

  #error({ path }, prefix = "") {
    const messages = this.#errors.get(idOf(path));
    const attributes = { id: `${idOf(path)}:error`, class: "error", role: "alert" };
    return messages && html("p", attributes, prefix, [...messages].join(" "));
  }

  #control(field, name) {
    const { choices, blank, check, type } = field;
    const common = { ...this.#register(field), "aria-label": name };
    const value = this.#value(field);
    if (check) return html("input", { ...common, type: "checkbox", checked: value ? "" : null });
    const written = shown(field, value);
    if (choices) {
      const options = new Map([...(blank ? [["", blank]] : []), ...Object.entries(choices)]);
      if (!options.has(written)) options.set(written, written);
      const option = ([key, words]) => html("option", { value: key }, words);
      return Object.assign(html("select", common, [...options].map(option)), { value: written });
    }
    const plain = { type, placeholder: blank, autocomplete: "off", spellcheck: "false" };
    const input = html("input", { ...common, ...plain, class: isNumber(field) ? "number" : null });
    return Object.assign(input, { value: written });
  }

  /** Fields with their labels. A false one is left out. */
  fields(...fields) {
    const labelled = (field) =>
      html(
        "div",
        { class: field.check ? "tick" : "field" },
        html("label", { for: idOf(field.path) }, field.label),
        this.#control(field),
        field.hint && html("p", { class: "hint" }, field.hint),
        this.#error(field),
      );
    return html("div", { class: "fields" }, fields.flat(Infinity).filter(Boolean).map(labelled));
  }

  /** A row has a `name`, and `cells` that are fields, lists of tick boxes or plain content. */
  table(headers, rows, style = "entries") {
    const row = ({ name, cells }) => {
      const control = (field) => this.#control(field, `${field.label}: ${name}`);
      const tick = (field) => html("label", { class: "tick" }, control(field), field.label);
      const cell = (content, place) => {
        if (place === 0 && !content.path) return html("th", { scope: "row" }, content);
        const inner = content?.path ? control(content) : content?.map?.(tick) ?? content;
        const wide = place === 0 || content?.list || Array.isArray(content);
        const label = inner && headers[place];
        return html("td", { "data-label": label, class: wide ? "wide" : null }, inner);
      };
      const fields = cells.flat().filter((content) => content?.path);
      const errors = fields.map((field) => this.#error(field, `${field.label}: `));
      const below = html("td", { colspan: headers.length }, errors);
      return [html("tr", {}, cells.map(cell)), html("tr", { class: "errors" }, below)];
    };
    const header = (text, place) => {
      const isFigure = rows.some(({ cells }) => cells[place]?.path && isNumber(cells[place]));
      return html(text ? "th" : "td", { class: isFigure ? "number" : null }, text);
    };
    const head = html("tr", {}, headers.map(header));
    const table = html("table", {}, html("thead", {}, head), html("tbody", {}, rows.map(row)));
    return html("div", { class: `scroll ${style}`, hidden: rows.length ? null : "" }, table);
  }

  button(id, words, action, name) {
    this.#actions.set(id, action);
    return html("button", { id, type: "button", class: "quiet", "aria-label": name }, words);
  }

  /** Where an error about a whole table goes. */
  errorsOf(path) {
    const field = { path, text: true, whole: true };
    return html("div", { ...this.#register(field), tabindex: -1 }, this.#error(field));
  }

  /** A part of the request that is shown in words, and can only be removed. */
  kept(path, words, remove) {
    const field = { path, text: true };
    const button = this.button(`remove${idOf(path)}`, "Remove", remove, `Remove ${path.at(-1)}`);
    const attributes = { ...this.#register(field), class: "kept", tabindex: -1 };
    return html("div", attributes, html("div", {}, words, this.#error(field)), button);
  }

  /** The paths in the request that nothing drawn so far stands for. */
  pathsWithoutField(path = []) {
    const value = at(this.request, path);
    const inside = [...this.#fields.values()].filter((f) => !f.whole && isWithin(f.path, path));
    if (isEmpty(value) || inside.some((field) => field.path.length === path.length)) return [];
    if (!inside.length || !isObject(value)) return [path];
    return Object.keys(value).flatMap((step) => this.pathsWithoutField([...path, step]));
  }
}

export const section = (title, isOpen, ...content) =>
  html("details", { open: isOpen ? "" : null }, html("summary", {}, title), content);
