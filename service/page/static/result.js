// Draws a result's overview. The service decides its words, its numbers and their formats.

import { lineChart } from "./chart.js";
import { html } from "./dom.js";

const contents = (cell) =>
  typeof cell === "string" ? [cell] : [cell.text, " ", html("small", {}, cell.remark)];

function table({ headers, rows, note, stressed_row: stressed, word_columns: words }) {
  const kind = (place) => ({ class: place && place < headers.length - words ? "number" : "" });
  const row = (cells, tag, name = "") =>
    html(
      "tr",
      { class: name },
      ...cells.map((cell, place) => html(place ? tag : "th", kind(place), ...contents(cell))),
    );
  const body = rows.map((cells, place) => row(cells, "td", place === stressed ? "stressed" : ""));
  const whole = html("table", {}, html("thead", {}, row(headers, "th")), html("tbody", {}, ...body));
  const scrolling = html("div", { class: "scroll" }, whole);
  return html("div", {}, scrolling, html("p", { class: "hint" }, note));
}

const DRAW = {
  Lead: ({ text }) => html("p", { class: "lead" }, text),
  Heading: ({ text }) => html("h2", {}, text),
  Paragraph: ({ text }) => html("p", {}, text),
  Caution: ({ title, text }) =>
    html("p", { class: "banner severe" }, html("strong", {}, title), " ", text),
  Warnings: ({ notices }) =>
    html("ul", {}, ...notices.map(({ message }) => html("li", { class: "banner" }, message))),
  Table: table,
  Figure: ({ title, caption, charts }) =>
    html(
      "figure",
      {},
      html("h2", {}, title),
      html("p", { class: "hint" }, caption),
      html("div", { class: "charts" }, ...charts.map(lineChart)),
    ),
};

export const drawn = (blocks) => blocks.map((block) => DRAW[block.kind](block));
