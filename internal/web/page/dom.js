// Small helpers. Text reaches the page only as text nodes, and never as markup.

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {string} id */
export function control(id) {
  return /** @type {HTMLInputElement} */ (byId(id));
}

/**
 * @param {string} tag
 * @param {string} className
 * @param {...(Node | string)} children
 */
export function html(tag, className = "", ...children) {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {...(Node | string)} children
 */
export function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, String(value));
  }
  element.append(...children);
  return element;
}

/**
 * @param {string} text
 * @param {() => void} action
 */
export function button(text, action) {
  const element = html("button", "", text);
  element.setAttribute("type", "button");
  element.addEventListener("click", action);
  return element;
}

/**
 * Has the browser save a text as a file.
 * @param {string} name
 * @param {string} text
 */
export function saveFile(name, text) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  URL.revokeObjectURL(link.href);
}

/**
 * Scrolls a pane, and never the page, so that something in it can be seen.
 * @param {HTMLElement} pane
 * @param {Element} inner
 * @param {{top?: number, right?: number, bottom?: number, left?: number}} covered how much is hidden at each edge
 */
export function reveal(pane, inner, { top = 0, right = 0, bottom = 0, left = 0 } = {}) {
  const outer = pane.getBoundingClientRect();
  const box = inner.getBoundingClientRect();
  const [y, height] = [box.top - outer.top - top, pane.clientHeight - top - bottom];
  const [x, width] = [box.left - outer.left - left, pane.clientWidth - left - right];
  if (y < -1 || y + box.height > height + 1) {
    pane.scrollTop += y - Math.max(0, height - box.height) / 3;
  }
  if (box.width < width && (x < -1 || x + box.width > width + 1)) {
    pane.scrollLeft += x - (width - box.width) / 2;
  }
}

/** Returns the size of the page's type in pixels, which grows with the screen. */
export function remPixels() {
  return parseFloat(getComputedStyle(document.documentElement).fontSize);
}

/**
 * Rounds a number to fit a narrow cell.
 * @param {string} value
 * @param {number} length the most characters, which is six or more
 */
export function shortened(value, length) {
  let text = value;
  for (let digits = 7; text.length > length && digits > 0; digits--) {
    const rounded = Number(Number(value).toPrecision(digits));
    const forms = [String(rounded).replace(/^(-?)0\./, "$1."), rounded.toExponential().replace("e+", "e")];
    text = forms.find((form) => form.length <= length) ?? forms[1];
  }
  return text;
}

/**
 * Puts signs for the endings that punching adds to a name, which would be the first thing to be cut off.
 * @param {string} name
 */
export function briefName(name) {
  return name.replace(/\(at most\)$/, "≤").replace(/\(at least\)$/, "≥").replace(/\(negative part\)$/, "(−)");
}

/**
 * Returns "1 card" or "3 cards".
 * @param {number} n
 * @param {string} noun
 */
export function counted(n, noun) {
  return `${grouped(n)} ${noun}${n === 1 ? "" : "s"}`;
}

/** @param {string} text */
export function capitalized(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** @param {number} n */
export function grouped(n) {
  return n.toLocaleString("en-US");
}

/** @type {import("./types.js").Opening} */
export const opening = JSON.parse(byId("opening").textContent);
