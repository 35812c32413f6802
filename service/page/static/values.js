// Values in a request: where they are, and how they are typed and shown.

const NUMBER = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*(%?)$/;

export const isObject = (value) => value !== null && typeof value === "object";
export const isEmpty = (value) => value === null || (isObject(value) && !Object.keys(value).length);

/** A path is a list of steps, since a name may hold any character. */
export const steps = (pointer) =>
  pointer.split("/").slice(1).map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));

export const isWithin = (path, outer) =>
  outer.length <= path.length && outer.every((step, place) => `${step}` === `${path[place]}`);

export const at = (root, path) =>
  path.reduce((node, step) => (node && Object.hasOwn(node, step) ? node[step] : undefined), root);

/** Undefined removes the value, and with it every object that is left empty. */
export function put(node, [step, ...rest], value) {
  if (rest.length) {
    const inner = at(node, [step]) ?? {};
    put(inner, rest, value);
    value = isEmpty(inner) && !Array.isArray(node) ? undefined : inner;
  }
  // Plain assignment would lose an asset that is called __proto__.
  const property = { value, writable: true, enumerable: true, configurable: true };
  if (value === undefined) delete node[step];
  else Object.defineProperty(node, step, property);
}

/** Multiplying by 100 would turn 0.07 into 7.000000000000001. */
function withPointMoved(number, places) {
  const [digits, exponent] = number.toExponential().split("e");
  return Number(`${digits}e${Number(exponent) + places}`);
}

function typedNumber(typed) {
  const text = typed.toLowerCase().replace("−", "-");
  const [, digits, percentSign] = NUMBER.exec(text) ?? [];
  if (!Number.isFinite(Number(digits))) return undefined;
  // The service knows which fields may be percentages, and refuses one for any other.
  return percentSign ? text : Number(digits);
}

/** What a field sends. Text that is no number is kept as it is, for `complaint` to explain. */
export function parsed({ text: isText, choices, list, word }, typed) {
  const text = typed.trim();
  if (!text) return undefined;
  if (isText) return choices ? typed : text;
  if (choices) return /^(\d+|true|false)$/.test(text) ? JSON.parse(text) : text;
  if (text.toLowerCase() === word) return word;
  if (!list) return typedNumber(text) ?? text;
  const items = text.split(/\s*;\s*|,?\s+|,$/).filter(Boolean);
  return items.map((item) => typedNumber(item) ?? item);
}

const BRIEF = new Intl.NumberFormat("en-US", {
  useGrouping: false,
  maximumSignificantDigits: 4,
  maximumFractionDigits: 2,
  roundingPriority: "morePrecision",
});

/** A fit has more digits than anyone types or a field can show. They are all still sent. */
const brief = (number) => (Number(number.toPrecision(12)) === number ? number : BRIEF.format(number));

export function shown(field, value) {
  if (Array.isArray(value)) return value.map((item) => shown(field, item)).join(", ");
  if (typeof value !== "number") return `${value ?? ""}`;
  return field.percent ? `${brief(withPointMoved(value, 2))}%` : `${brief(value)}`;
}

export function complaint({ text, choices, check, blank, list, word }, value) {
  if (text || choices || check) return undefined;
  if (value === undefined || value === null) return blank === undefined && "Give a number.";
  const wrong = [value].flat().find((item) => item !== word && typedNumber(`${item}`) === undefined);
  if (wrong === undefined) return undefined;
  // 1,500 is one and a half to some readers, so a comma is never guessed at.
  if (`${wrong}`.includes(",")) {
    return list
      ? "Use a point for decimals, and a space after each comma: 1500.25, 900."
      : "Use a point for decimals, and no commas: 1500.25.";
  }
  return `“${wrong}” is not a number. Give one such as 0.5${word ? `, or “${word}”` : ""}.`;
}
