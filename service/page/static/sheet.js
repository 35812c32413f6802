// Changes to a balance sheet that reach more than one field.

import { at, isObject, put } from "./values.js";

export const [CASH, RATE] = ["cash", "rate"];
export const ASSETS = ["model", "assets"];
export const LINES = ["model", "lines"];
export const GROUPS = ["model", "limits", "groups"];
export const CORRELATIONS = ["model", "correlations"];
export const HOLDINGS = ["model", "current"];
export const RULES = ["model", "limits", "assets"];
export const COSTS = ["simulation", "rebalancing", "costs"];
export const WARNINGS = ["model", "calibration_warnings"];

const RIVALS = [
  ["tenor", "maturity"],
  ["risk_premium", "expected_return"],
];

export const entries = (request, list) => at(request, list) ?? [];
export const namesIn = (request, list) => entries(request, list).map(({ name }) => name);
const areAlike = (one, other) => one.trim().toLowerCase() === other.trim().toLowerCase();

/** Holdings and limits go by name, so two entries may never share one, even for a moment. */
function isTaken(request, name, own) {
  const others = [ASSETS, LINES, GROUPS].flatMap((list) => entries(request, list));
  const names = [CASH, RATE, ...others.filter((entry) => entry !== own).map(({ name }) => name)];
  return names.some((other) => areAlike(other, name));
}

export function addEntry(request, list, stem, fields) {
  let count = entries(request, list).length + 1;
  while (isTaken(request, `${stem} ${count}`)) count += 1;
  put(request, list, [...entries(request, list), { name: `${stem} ${count}`, ...fields }]);
}

/** Everything that refers to `old` refers to `name` instead, or goes if there is none. */
function redirect(request, old, name) {
  const renamed = (names) => names.flatMap((each) => (each === old ? (name ?? []) : each));
  for (const holder of [HOLDINGS, RULES, COSTS]) {
    const value = at(request, [...holder, old]);
    if (value === undefined) continue;
    if (name) put(request, [...holder, name], value);
    put(request, [...holder, old], undefined);
  }
  for (const group of entries(request, GROUPS).filter(({ of }) => of.includes(old))) {
    group.of = renamed(group.of);
    if (!group.of.length) removeEntry(request, GROUPS, group);
  }
  const correlations = at(request, CORRELATIONS);
  if (correlations) {
    const stays = (_, place) => name || correlations.names[place] !== old;
    correlations.matrix = correlations.matrix.filter(stays).map((row) => row.filter(stays));
    correlations.names = renamed(correlations.names);
  }
}

/** Returns why the name cannot be had, if it cannot. */
export function rename(request, entry, name) {
  if (!name) return `A name cannot be blank, so this is still “${entry.name}”.`;
  if (isTaken(request, name, entry)) {
    return `“${name}” is taken, so this is still “${entry.name}”. Choose another name.`;
  }
  if (name !== entry.name) redirect(request, entry.name, name);
  entry.name = name;
}

export function removeEntry(request, list, entry) {
  const rest = entries(request, list).filter((other) => other !== entry);
  put(request, list, rest.length ? rest : undefined);
  redirect(request, entry.name, undefined);
}

export function correlation(correlations, first, second) {
  const [row, column] = [first, second].map((name) => correlations?.names.indexOf(name));
  return correlations?.matrix[row]?.[column];
}

/** `above` laid over `below`, by the rules of `solver_core.paths.merged`. */
export function merged(below, above) {
  if (!isObject(below) || !isObject(above)) return above;
  if (Array.isArray(above)) {
    if (!above.every(isObject)) return above;
    const byName = new Map(below.map((entry) => [entry.name, entry]));
    for (const entry of above) byName.set(entry.name, merged(byName.get(entry.name), entry));
    return [...byName.values()];
  }
  if (Array.isArray(above.matrix)) {
    const names = [...new Set([...below.names, ...above.names])];
    const pair = (a, b) => correlation(above, a, b) ?? correlation(below, a, b) ?? 0;
    return { names, matrix: names.map((a) => names.map((b) => pair(a, b))) };
  }
  if (above.kind !== undefined && above.kind !== below.kind) return above;
  const whole = { ...below };
  for (const [name, value] of Object.entries(above)) {
    for (const rival of RIVALS.find((pair) => pair.includes(name)) ?? []) delete whole[rival];
    whole[name] = merged(below[name], value);
  }
  return whole;
}

export function setCorrelation(request, first, second, value = 0) {
  const matrix = [
    [1, value],
    [value, 1],
  ];
  put(request, CORRELATIONS, merged(at(request, CORRELATIONS), { names: [first, second], matrix }));
}

/** The service takes “Equity” and “equity” for one name, so a fit of one is for the other. */
export function adoptNames(calibration, request) {
  for (const asset of entries(calibration, ASSETS)) {
    const known = namesIn(request, ASSETS).find((name) => areAlike(name, asset.name));
    if (known) rename(calibration, asset, known);
  }
}

/** The request with a calibration's fit and warnings, as the command lays a saved one over it. */
export function withFit(request, calibration) {
  const model = structuredClone(calibration.model);
  // What the data leave open must not wipe out an earlier value.
  for (const [name, value] of Object.entries(model.short_rate ?? {})) {
    if (value === null) delete model.short_rate[name];
  }
  const names = [ASSETS, LINES].flatMap((list) => namesIn(calibration, list));
  const source = calibration.kind.replace("_", " ") + (names.length ? ` (${names.join(", ")})` : "");
  const fitted = merged(request, { model });
  // A later fit of the same thing replaces this one's numbers, and so its warnings.
  const { warnings } = calibration;
  put(fitted, [...WARNINGS, source], warnings.length ? warnings : undefined);
  return fitted;
}
