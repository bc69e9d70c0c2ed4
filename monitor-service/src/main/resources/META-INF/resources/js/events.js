// The monitor's server-sent events. EventSource cannot send a token, so the stream is read by fetch.
import { request } from "./api.js";

/** The server speaks at least every five seconds. */
const SILENCE_MS = 15_000;
const RECONNECT_MS = 1_000;

async function read(signal, onEvent) {
  const response = await request("events", { signal, headers: { Accept: "text/event-stream" } });
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (unfinished + chunk.value).split("\n");
    unfinished = lines.pop();
    lines.filter((line) => line.startsWith("data:")).forEach((line) => onEvent(JSON.parse(line.slice(5))));
  }
}

/** Listens, and reconnects, while the page is visible: a browser has only six connections for all its tabs. */
export function listen({ onEvent, onSilence, onSignedOut }) {
  let connection;
  let watchdog;
  let retry;

  function watch() {
    clearTimeout(watchdog);
    watchdog = setTimeout(() => {
      onSilence();
      restart();
    }, SILENCE_MS);
  }

  async function connect() {
    connection = new AbortController();
    const { signal } = connection;
    const failure = await read(signal, (event) => {
      watch();
      onEvent(event);
    }).catch((reason) => reason);
    if (failure?.status === 401) {
      stop();
      onSignedOut();
    } else if (!signal.aborted) {
      retry = setTimeout(connect, RECONNECT_MS);
    }
  }

  function pause() {
    clearTimeout(watchdog);
    clearTimeout(retry);
    connection?.abort();
  }

  function restart() {
    pause();
    if (!document.hidden) {
      watch();
      connect();
    }
  }

  function stop() {
    pause();
    document.removeEventListener("visibilitychange", restart);
  }

  document.addEventListener("visibilitychange", restart);
  restart();
  return stop;
}
