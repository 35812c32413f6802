// A line chart in SVG.

import { svg } from "./dom.js";

const [WIDTH, HEIGHT] = [380, 235];
const [LEFT, RIGHT, TOP, BOTTOM] = [62, WIDTH - 18, 18, HEIGHT - 40];

function ticks(low, high) {
  const rough = (high - low) / 7;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = [1, 2, 5, 10].find((multiple) => multiple * power >= rough) * power;
  const first = Math.ceil(low / step - 1e-9);
  const count = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length: count }, (_, index) => (first + index) * step);
}

const scale = (low, high, from, to) => (value) =>
  from + ((value - low) / (high - low)) * (to - from);
const line = (name, x1, y1, x2, y2) => svg("line", { class: name, x1, y1, x2, y2 });
const text = (words, x, y, anchor = "middle", more = {}) =>
  svg("text", { x, y, "text-anchor": anchor, ...more }, words);

/** The line breaks wherever a value is null. */
function outline(xs, ys, toX, toY) {
  const move = (index) => (index === 0 || ys[index - 1] === null ? "M" : "L");
  return ys.map((y, i) => (y === null ? "" : `${move(i)}${toX(xs[i])} ${toY(y)}`)).join("");
}

/** An axis has a `label` and a `format`; `x` also has `values` and `today`. */
export function lineChart(x, y, series) {
  const known = series.flatMap(({ values, today }) => [...values, today]).filter(Number.isFinite);
  const [least, most] = [Math.min(0, ...known), Math.max(0, ...known)];
  const room = 0.06 * (most - least) || 1;
  const [start, end] = [Math.min(x.values[0], x.today), x.values.at(-1)];
  const toX = scale(start, end, LEFT, RIGHT);
  const toY = scale(least - room, most + room, BOTTOM, TOP);
  const now = toX(x.today);
  const description = `${y.label} against ${x.label}`;
  return svg(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": description },
    ...ticks(least - room, most + room).flatMap((tick) => [
      line(tick === 0 ? "zero" : "grid", LEFT, toY(tick), RIGHT, toY(tick)),
      text(y.format(tick), LEFT - 6, toY(tick) + 4, "end"),
    ]),
    ...ticks(start, end).map((tick) => text(x.format(tick), toX(tick), BOTTOM + 16)),
    text(x.label, (LEFT + RIGHT) / 2, HEIGHT - 5),
    text(y.label, -(TOP + BOTTOM) / 2, 11, "middle", { transform: "rotate(-90)" }),
    line("today", now, TOP, now, BOTTOM),
    text("today", now, TOP - 6),
    ...series.map(({ name, values }) =>
      svg("path", { class: `series ${name}`, d: outline(x.values, values, toX, toY) }),
    ),
    ...series
      .filter(({ today }) => today !== null)
      .map(({ name, today }) =>
        svg("circle", { class: `dot ${name}`, cx: now, cy: toY(today), r: 3 }),
      ),
  );
}

export const swatch = (name) =>
  svg("svg", { "aria-hidden": "true" }, line(`series ${name}`, 0, 4, 26, 4));
