// The public API: keys, problems, and waiting for jobs.

const KEY_ITEM = "surplus-api-key";

export const hasKey = () => sessionStorage.getItem(KEY_ITEM) !== null;
export const useKey = (key) => sessionStorage.setItem(KEY_ITEM, key);
export const forgetKey = () => sessionStorage.removeItem(KEY_ITEM);

/** An RFC 9457 problem: `status`, `errors` and perhaps `admissibility`. */
export class Problem extends Error {
  constructor({ detail, ...members }) {
    super(detail);
    Object.assign(this, { errors: [] }, members);
  }
}

async function send(path, { method, body, wait = 1, signal } = {}) {
  const headers = { Prefer: `wait=${wait}` };
  if (hasKey()) headers.Authorization = `Bearer ${sessionStorage.getItem(KEY_ITEM)}`;
  if (body && !(body instanceof FormData)) {
    headers["Content-Type"] = "application/json";
    body = JSON.stringify(body);
  }
  const options = { method: method ?? (body ? "POST" : "GET"), body };
  const response = await fetch(path, { ...options, headers, signal }).catch(() => {
    signal?.throwIfAborted();
    throw new Problem({ detail: "The service cannot be reached. Start it, and try again." });
  });
  if (response.ok) return response;
  const fallback = { detail: `The service answered with status ${response.status}. Try again.` };
  const problem = await response.json().catch(() => fallback);
  throw new Problem({ ...fallback, ...problem, status: response.status });
}

/**
 * Compute something, following its job if there is one. Aborting `signal` cancels the job, which
 * is why the first request is left to finish: only its answer names the job.
 */
export async function compute(path, body, signal, onProgress) {
  let response = await send(path, { body });
  while (response.status === 202) {
    const job = await response.json();
    try {
      signal.throwIfAborted();
      onProgress(job.progress);
      response = await send(job.links.result, { signal });
    } catch (error) {
      if (signal.aborted) await send(job.links.self, { method: "DELETE" });
      throw error;
    }
  }
  const result = await response.json();
  signal.throwIfAborted();
  return result;
}

/** Read something that may have to be made first. Asking again joins the same work. */
export async function read(path, body, signal) {
  for (;;) {
    const response = await send(path, { body, signal, wait: 10 });
    if (response.status !== 202) return response;
  }
}

export const readJson = async (path, body, signal) => (await read(path, body, signal)).json();

/** Fields and files as a form. A file is read first, since one saved anew can no longer be sent. */
export async function multipart(fields) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) {
    if (value instanceof File) {
      const bytes = await value.arrayBuffer().catch(() => {
        throw new Problem({ detail: `${value.name} has changed or moved. Choose it again.` });
      });
      form.append(name, new Blob([bytes]), value.name);
    } else if (value !== undefined) form.append(name, value);
  }
  return form;
}

export function curlCall(path, body) {
  const key = hasKey() ? ['-H "Authorization: Bearer $SURPLUS_API_KEY"'] : [];
  const json = JSON.stringify(body, null, 1).replace(/\n */g, " ").replaceAll("'", "'\\''");
  const headers = ["-H 'Content-Type: application/json' -H 'Prefer: wait=300'", ...key];
  return [`curl '${location.origin}${path}'`, ...headers, `-d '${json}'`].join(" \\\n  ");
}
