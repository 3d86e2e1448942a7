// The worker of a static site. The site's worker.js is Go's wasm_exec.js followed by this.
// The first message brings the compiled engine, and each later one is a request.

/**
 * @typedef {{importObject: WebAssembly.Imports, run: (instance: WebAssembly.Instance) => Promise<void>}} GoRuntime
 * @typedef {{Go: new () => GoRuntime, lp68Answer: (route: string, body: string) => string}} GoGlobals
 */
const goGlobals = /** @type {GoGlobals} */ (/** @type {unknown} */ (globalThis));

/** @type {Promise<void> | undefined} */
let started;

/** @param {BufferSource} engine */
async function start(engine) {
  const go = new goGlobals.Go();
  const { instance } = await WebAssembly.instantiate(engine, go.importObject);
  go.run(instance); // it returns to us as soon as main has set lp68Answer
}

self.onmessage = async ({ data }) => {
  if (!started) {
    started = start(data);
    return;
  }
  try {
    await started;
    self.postMessage(goGlobals.lp68Answer(data.route, data.body));
  } catch (error) {
    self.reportError(error);
  }
};
