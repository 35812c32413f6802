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
  const known = (i) => Number.isFinite(xs[i]) && Number.isFinite(ys[i]);
  const step = (y, i) => (known(i) ? `${known(i - 1) ? "L" : "M"}${toX(xs[i])} ${toY(y)}` : "");
  return ys.map(step).join("");
}

/** From the least value to the largest, with a share of that as room at each end. */
function extent(values, share) {
  const known = values.filter(Number.isFinite);
  const [least, most] = [Math.min(...known), Math.max(...known)];
  const room = most > least ? share * (most - least) : Math.abs(most) / 10 || 1;
  return known.length ? [least - room, most + room] : [0, 1];
}

/** The highest point is labelled above and the others below, so that near ones stay legible. */
function marked(points, toX, toY) {
  const highest = points.reduce((best, point) => (point.y >= best.y ? point : best), points[0]);
  return points.map((point, place) => {
    const [cx, cy] = [toX(point.x), toY(point.y)];
    const label = text(point.label, cx, cy + (point === highest ? -10 : 18));
    return svg("g", { class: `mark mark-${place}` }, svg("circle", { cx, cy, r: 4.5 }), label);
  });
}

export function lineChart({ x, lines, today, marks, x_label: xLabel, y_label: yLabel }) {
  const points = Object.entries(marks ?? {})
    .filter(([, place]) => place.every(Number.isFinite))
    .map(([label, [x, y]]) => ({ label, x, y }));
  // Holdings are read against zero, and marked points against each other.
  const heights = points.length ? points.map(({ y }) => y) : [0];
  const room = points.length ? 0.1 : 0;
  const [least, most] = extent([...Object.values(lines).flat(), ...heights], 0.06 + room);
  const [start, end] = extent([...x, today, ...points.map(({ x }) => x)], room);
  const toX = scale(start, end, LEFT, RIGHT);
  const toY = scale(least, most, BOTTOM, TOP);
  const now = toX(today);
  const pen = (place) => `series pen-${place}`;
  const chart = svg(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": `${yLabel} against ${xLabel}` },
    ...ticks(least, most).flatMap((tick) => [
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
    marked(points, toX, toY),
  );
  const entry = (name, place) =>
    html("li", {}, svg("svg", { "aria-hidden": "true" }, line(pen(place), 0, 4, 26, 4)), name);
  return html("div", {}, chart, html("ul", { class: "legend" }, ...Object.keys(lines).map(entry)));
}
