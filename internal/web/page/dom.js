// Text reaches the page only through these, as text nodes and never as markup.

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
 * Scrolls a pane, and never the page, so that something in it can be seen.
 * @param {HTMLElement} pane
 * @param {Element} inner
 */
export function reveal(pane, inner) {
  const outer = pane.getBoundingClientRect();
  const box = inner.getBoundingClientRect();
  if (box.top < outer.top || box.bottom > outer.top + pane.clientHeight) {
    pane.scrollTop += box.top - outer.top - (pane.clientHeight - box.height) / 3;
  }
  if (box.left < outer.left || box.right > outer.left + pane.clientWidth) {
    pane.scrollLeft += box.left - outer.left - (pane.clientWidth - box.width) / 2;
  }
}

/** @param {number} n */
export function grouped(n) {
  return n.toLocaleString("en-US");
}

/** @type {import("./types.js").Opening} */
export const opening = JSON.parse(byId("opening").textContent);
