// A link is the page's address with #v=1&deck=... after it. docs/teaching.md gives the format.

/** @import { Order } from "./types.js" */

const linkVersion = "1";

/**
 * @param {Order} order
 * @param {string} [lesson] its name
 */
export function writeLink(order, lesson) {
  const fields = new URLSearchParams({ v: linkVersion, ...(lesson ? { lesson } : {}) });
  for (const [name, value] of Object.entries(order)) {
    const text = String(value || "");
    if (text || name === "deck") {
      fields.set(name, text);
    }
  }
  history.replaceState(null, "", `#${fields}`);
}

/** @returns {{order?: Order, lesson: string}} the cards and the lesson's name, where the page's address has them */
export function readLink() {
  const fields = new URLSearchParams(location.hash.slice(1));
  const field = (/** @type {string} */ name) => fields.get(name) ?? "";
  if (fields.has("v") && field("v") !== linkVersion) {
    throw new Error(`This link is of version ${field("v")}, and this lp68 reads version ${linkVersion}.`);
  }
  const order = {
    deck: field("deck"),
    program: field("program"),
    dimension: field("dimension"),
    core: Number(field("core")),
    legend: field("legend"),
    compile: field("compile") === "true",
    switches: field("switches").split(",").filter(Boolean).map(Number),
    keyboard: field("keyboard"),
  };
  return { order: fields.has("deck") ? order : undefined, lesson: field("lesson") };
}
