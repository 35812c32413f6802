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
      cells.map((cell, place) => html(place ? tag : "th", kind(place), contents(cell))),
    );
  const body = rows.map((cells, place) => row(cells, "td", place === stressed ? "stressed" : ""));
  const whole = html("table", {}, html("thead", {}, row(headers, "th")), html("tbody", {}, ...body));
  const scrolling = html("div", { class: "scroll", tabindex: 0 }, whole);
  return html("div", {}, scrolling, html("p", { class: "hint" }, note));
}

function facts([title, values]) {
  const pairs = Object.entries(values).map(([label, value]) =>
    html("div", {}, html("dt", {}, label), html("dd", {}, value)),
  );
  return pairs.length > 0 && html("div", {}, html("h3", {}, title), html("dl", {}, pairs));
}

/** A chart that the service has drawn. As an image it can run nothing. */
function picture(markup, title) {
  const drawing = new DOMParser().parseFromString(markup, "text/html").querySelector("svg");
  const source = encodeURIComponent(new XMLSerializer().serializeToString(drawing));
  const alt = drawing.getAttribute("aria-label") ?? title;
  return html("img", { src: `data:image/svg+xml,${source}`, alt });
}

const DRAW = {
  Lead: ({ text }) => html("p", { class: "lead" }, text),
  Heading: ({ text }) => html("h3", {}, text),
  Paragraph: ({ text }) => html("p", {}, text),
  Caution: ({ title, text }) =>
    html("p", { class: "banner severe" }, html("strong", {}, title), " ", text),
  Warnings: ({ notices }) =>
    html("ul", {}, ...notices.map(({ message }) => html("li", { class: "banner" }, message))),
  Code: ({ introduction, text }) =>
    html("div", {}, html("p", {}, introduction), html("pre", {}, text)),
  Table: table,
  Facts: ({ groups }) => html("div", { class: "facts" }, Object.entries(groups).map(facts)),
  Figure: ({ title, caption, charts }) =>
    html(
      "figure",
      {},
      html("h3", {}, title),
      html("p", { class: "hint" }, caption),
      html(
        "div",
        { class: "charts" },
        charts.map((chart) => (chart.kind ? lineChart(chart) : picture(chart, title))),
      ),
    ),
};

export const drawn = (blocks) => blocks.map((block) => DRAW[block.kind](block));
