// What both pages do around a form: the key, work with its progress, and the answer.

import { compute, curlCall, forgetKey, hasKey, multipart, readJson, useKey } from "./api.js";
import { byId, html } from "./dom.js";
import { drawn } from "./result.js";

/** Asks until a key is typed that a header can carry. */
function askForKey(complaint) {
  forgetKey();
  byId("key-form")?.remove();
  const described = { "aria-describedby": "key-error", autocomplete: "off", required: "" };
  const input = html("input", { id: "key", type: "password", ...described });
  const form = html(
    "form",
    { id: "key-form", class: "card" },
    html("label", { for: "key" }, "API key"),
    html("p", { class: "hint" }, "This service needs a key. It is kept until you close this tab."),
    html("div", { class: "row" }, input, html("button", { class: "primary" }, "Use this key")),
    html("p", { id: "key-error", class: "error", role: "alert" }, complaint),
  );
  document.querySelector("main").before(form);
  input.focus();
  return new Promise((resolve) => {
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      const key = input.value.trim();
      form.remove();
      if (/^[ -~]+$/.test(key)) resolve(useKey(key));
      else resolve(askForKey("A key has only ASCII characters. Paste it again."));
    });
  });
}

/** Run an action, and again with a key if it needs one. A failure is told in that element. */
export async function attempt(action, failure = "failure") {
  byId(failure).textContent = "";
  try {
    await action();
  } catch (error) {
    if (error.status === 401) {
      await askForKey(hasKey() ? "The service does not know this key." : "");
      await attempt(action, failure);
    } else if (error.name !== "AbortError") byId(failure).textContent = error.message;
  }
}

export function on(id, type, action, failure) {
  byId(id).addEventListener(type, (event) => {
    event.preventDefault();
    attempt(action, failure);
  });
}

/** One piece of work at a time, with a progress bar and a button to cancel it. */
export class Work {
  #running = new AbortController();

  constructor(row, words, onCancel) {
    const cancel = html("button", { type: "button" }, "Cancel");
    cancel.addEventListener("click", () => {
      this.stop();
      row.closest("form")?.querySelector(".primary").focus({ preventScroll: true });
      onCancel();
    });
    this.row = row;
    this.bar = html("progress", { "aria-label": "Share done" });
    row.append(html("span", { role: "status" }, words), this.bar, cancel);
  }

  stop() {
    this.#running.abort();
    this.row.hidden = true;
  }

  /** `task(post, signal)` posts its computation. If it is stopped, this throws an AbortError. */
  async run(task) {
    this.stop();
    const { signal } = (this.#running = new AbortController());
    const post = (path, body) => compute(path, body, signal, (done) => (this.bar.value = done));
    this.bar.removeAttribute("value");
    this.row.hidden = false;
    try {
      return await task(post, signal);
    } finally {
      signal.throwIfAborted();
      this.row.hidden = true;
    }
  }
}

/** Show the errors at the form's fields, and throw what is left to say. */
export function placeErrors(form, error, summary) {
  if (error.errors?.length && form.showErrors(error.errors).length === 0) throw new Error(summary);
  throw error;
}

/** The answer to a form. It never sits unmarked beside other inputs than its own. */
export class Answer {
  links = null;

  /** `words` are those for `working`, `stale` and `refused`. */
  constructor(path, form, words) {
    Object.assign(this, { path, form, words });
    const cancelled = () => (byId("notice").textContent = "Cancelled.");
    this.work = new Work(byId("working"), words.working, cancelled);
    on("copy", "click", async () => {
      getSelection().selectAllChildren(byId("curl"));
      // There is no clipboard over plain HTTP to another machine; the selection serves there.
      await navigator.clipboard?.writeText(byId("curl").textContent);
      byId("copy").textContent = navigator.clipboard ? "Copied" : "Selected";
    });
  }

  #mark(isStale) {
    byId("notice").textContent = isStale ? this.words.stale : "";
    byId("answer").classList.toggle("stale", isStale);
    for (const part of ["allocation", "call"]) byId(part).inert = isStale;
  }

  markStale() {
    const hasAnswer = !byId("allocation").hidden || !byId("call").hidden;
    this.work.stop();
    if (hasAnswer) this.#mark(true);
  }

  /** `prepared` makes the body from the form's request. A workbook `file` is sent in its place. */
  async ask(prepared = (request) => request, file = null) {
    this.work.stop();
    this.#mark(false);
    this.form.showErrors([]);
    byId("allocation").hidden = byId("call").hidden = true;
    try {
      const request = prepared(this.form.read());
      byId("curl").textContent = curlCall(this.path, request);
      byId("copy").textContent = "Copy";
      byId("call").hidden = false;
      const { links, blocks } = await this.work.run(async (post, signal) => {
        const body = file ? await multipart({ file }) : request;
        const { links } = await post(file ? `${this.path}/workbook` : this.path, body);
        return { links, ...(await readJson(`${links.self}/overview`, undefined, signal)) };
      });
      this.links = links;
      byId("overview").replaceChildren(...drawn(blocks));
      byId("report").href = links.report;
      byId("allocation").hidden = false;
    } catch (error) {
      placeErrors(this.form, error, this.words.refused);
    }
  }

  /** Where the answer is under the form, it is out of sight. */
  bringIntoView() {
    const answer = byId("allocation");
    const { top } = answer.getBoundingClientRect();
    if (top >= 0 && top <= innerHeight / 2) return;
    answer.focus({ preventScroll: true });
    answer.scrollIntoView();
  }
}
