// The monitor's API, with a small cache that is checked against ETags once the figures have moved on.
import { authorization } from "./credentials.js";
import { queryOf } from "./route.js";

const MOST_CACHED = 80;
const PATIENCE_MS = 60_000;

/** By URL, least recently used first. */
const cache = new Map();
let generation = 0;

class ApiError extends Error {
  /** A status of 0 means that there was no answer. */
  constructor(status, detail, retryAfterSeconds) {
    super(detail);
    this.status = status;
    this.retryAfterSeconds = retryAfterSeconds;
  }
}

function noAnswer(failure) {
  throw new ApiError(0, failure.message);
}

export async function request(path, { headers, signal } = {}) {
  const response = await fetch(`/api/v1/${path}`, {
    // The header keeps a service with OIDC from redirecting a script's call to its sign-in page.
    headers: { ...authorization(), "X-Requested-With": "JavaScript", ...headers },
    cache: "no-store",
    signal,
  }).catch(noAnswer);
  if (response.ok || response.status === 304) {
    return response;
  }
  const problem = await response.json().catch(() => ({}));
  throw new ApiError(
    // Quarkus answers a script with 499 when the OIDC session has ended.
    response.status === 499 ? 401 : response.status,
    problem.detail ?? `HTTP ${response.status}`,
    Number(response.headers.get("Retry-After")) || undefined,
  );
}

async function read(url, earlier) {
  const known = await earlier?.catch(() => undefined);
  const response = await request(url, {
    headers: known?.etag ? { "If-None-Match": known.etag } : {},
    signal: AbortSignal.timeout(PATIENCE_MS),
  });
  if (response.status === 304) {
    return known;
  }
  return {
    etag: response.headers.get("ETag"),
    body: response.status === 204 ? null : await response.json().catch(noAnswer),
  };
}

/** The answer's JSON, which callers share and must not change. It is the same object for as long as its ETag holds. */
export async function get(path, params = {}) {
  const url = path + queryOf(params);
  const cached = cache.get(url);
  const entry = cached?.generation === generation ? cached : { generation, answer: read(url, cached?.answer) };
  cache.delete(url);
  cache.set(url, entry);
  if (cache.size > MOST_CACHED) {
    cache.delete(cache.keys().next().value);
  }
  try {
    return (await entry.answer).body;
  } catch (failure) {
    entry.generation = undefined;
    throw failure;
  }
}

/** Makes the next call for anything ask the server. */
export function expire() {
  generation++;
}

/** Saves an export under the name that the server gives it. A link would not carry the token. */
export async function download(path, params) {
  const response = await request(path + queryOf(params));
  const link = document.createElement("a");
  link.download = response.headers.get("Content-Disposition")?.match(/filename="?([^";]+)/)?.[1] ?? "";
  link.href = URL.createObjectURL(await response.blob().catch(noAnswer));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), PATIENCE_MS);
}
