// The page asks the same questions of lp68 serve, or of the same Go code in a worker. Only this file knows which.

import { byId, opening } from "./dom.js";

/** @import { Engine } from "./types.js" */

const maxRequestBytes = 2 ** 20;
const maxWorkerSeconds = 60;
const maxTriesWhenBusy = 4;

/** @param {Blob} blob */
export function refuseIfLarge(blob) {
  if (blob.size > maxRequestBytes) {
    throw new Error("That is over the page's limit of 1 MiB a request. The lp68 command takes larger files.");
  }
}

/**
 * Returns the answer to a request, and throws the reason if there is none.
 * @param {"run" | "load" | "punch"} route
 * @param {object} request
 * @param {AbortSignal} signal
 */
export async function ask(route, request, signal) {
  const body = JSON.stringify(request);
  refuseIfLarge(new Blob([body]));
  const text = await (opening.engine ? askWorker(opening.engine, route, body, signal) : askServer(route, body, signal));
  signal.throwIfAborted();
  const answer = JSON.parse(text);
  if (answer.error) {
    throw new Error(answer.error);
  }
  return answer;
}

/**
 * @param {string} route
 * @param {string} body
 * @param {AbortSignal} signal
 */
async function askServer(route, body, signal) {
  const request = { method: "POST", headers: { "Content-Type": "application/json" }, body, signal };
  for (let tries = 1; ; tries++) {
    const response = await fetch(`api/${route}`, request).catch(() => {
      throw new Error("lp68 does not answer. Is lp68 serve still running?");
    });
    const seconds = Number(response.headers.get("Retry-After"));
    if (!seconds || tries === maxTriesWhenBusy) {
      return response.text();
    }
    // The random part keeps a class that was refused together from coming back together.
    await new Promise((resolve) => setTimeout(resolve, seconds * 1000 * (1 + Math.random())));
  }
}

/** @type {Promise<ArrayBuffer> | undefined} */
let engineCode;
/** @type {Worker | undefined} a worker that has answered, and waits for the next request */
let idleWorker;

/**
 * A worker cannot be interrupted, so one that is no longer wanted is ended, and the next request starts another.
 * @param {Engine} engine
 * @param {string} route
 * @param {string} body
 * @param {AbortSignal} signal
 * @returns {Promise<string>}
 */
async function askWorker(engine, route, body, signal) {
  engineCode ??= download(engine).catch((error) => {
    engineCode = undefined;
    const cause = location.protocol === "file:" ? "this folder must be opened through a web server" : error.message;
    throw new Error(`The emulator could not be loaded: ${cause}.`);
  });
  const code = await engineCode;
  signal.throwIfAborted();
  const worker = idleWorker ?? new Worker(engine.worker);
  if (worker !== idleWorker) {
    worker.postMessage(code);
  }
  idleWorker = undefined;
  let timer = 0;
  try {
    const answer = await new Promise((resolve, reject) => {
      const fail = (/** @type {string} */ reason) => reject(new Error(reason));
      timer = setTimeout(fail, maxWorkerSeconds * 1000,
        `This took over the page's limit of ${maxWorkerSeconds} seconds. The lp68 command has no such limit.`);
      signal.addEventListener("abort", () => reject(signal.reason));
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = ({ message }) => fail(`The emulator stopped: ${message ?? "worker.js could not be loaded"}.`);
      worker.postMessage({ route, body });
    });
    idleWorker = worker;
    return answer;
  } catch (error) {
    worker.terminate();
    throw error;
  } finally {
    clearTimeout(timer);
  }
}

/**
 * Fetches the WebAssembly, and shows how much of it has come.
 * @param {Engine} engine
 */
async function download(engine) {
  const progress = /** @type {HTMLProgressElement} */ (byId("progress"));
  const response = await fetch(engine.wasm);
  if (!response.ok || !response.body) {
    throw new Error(`the host answers ${response.status} for ${engine.wasm.split("?")[0]}`);
  }
  const chunks = [];
  const reader = response.body.getReader();
  let received = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    chunks.push(chunk.value);
    received += chunk.value.length;
    progress.value = received / engine.bytes;
  }
  progress.removeAttribute("value");
  // Some hosts mark a .gz file as an encoding, and then the browser has unpacked it already.
  const stream = new Blob(chunks).stream();
  const isPacked = chunks[0]?.[0] === 0x1f;
  return new Response(isPacked ? stream.pipeThrough(new DecompressionStream("gzip")) : stream).arrayBuffer();
}
