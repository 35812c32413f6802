// A line chart in SVG.

import { html, svg } from "./dom.js";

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

const tickText = (value) =>
  (value || 0).toLocaleString("en-US", { maximumSignificantDigits: 6 }).replace("-", "−");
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

export function lineChart({ x, lines, today, x_label: xLabel, y_label: yLabel }) {
  const known = Object.values(lines).flat().filter(Number.isFinite);
  const [least, most] = [Math.min(0, ...known), Math.max(0, ...known)];
  const room = 0.06 * (most - least) || 1;
  const [start, end] = [Math.min(x[0], today ?? x[0]), x.at(-1)];
  const toX = scale(start, end, LEFT, RIGHT);
  const toY = scale(least - room, most + room, BOTTOM, TOP);
  const now = toX(today);
  const pen = (place) => `series pen-${place}`;
  const chart = svg(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": `${yLabel} against ${xLabel}` },
    ...ticks(least - room, most + room).flatMap((tick) => [
      line(tick === 0 ? "zero" : "grid", LEFT, toY(tick), RIGHT, toY(tick)),
      text(tickText(tick), LEFT - 6, toY(tick) + 4, "end"),
    ]),
    ...ticks(start, end).map((tick) => text(tickText(tick), toX(tick), BOTTOM + 16)),
    text(xLabel, (LEFT + RIGHT) / 2, HEIGHT - 5),
    text(yLabel, -(TOP + BOTTOM) / 2, 11, "middle", { transform: "rotate(-90)" }),
    ...(today === null ? [] : [line("today", now, TOP, now, BOTTOM), text("today", now, TOP - 6)]),
    ...Object.values(lines).map((ys, place) =>
      svg("path", { class: pen(place), d: outline(x, ys, toX, toY) }),
    ),
  );
  const entry = (name, place) =>
    html("li", {}, svg("svg", { "aria-hidden": "true" }, line(pen(place), 0, 4, 26, 4)), name);
  return html("div", {}, chart, html("ul", { class: "legend" }, ...Object.keys(lines).map(entry)));
}
