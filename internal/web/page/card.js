import { html, opening, svg } from "./dom.js";

/** @import { Field } from "./types.js" */

/**
 * Draws a card with its holes. The blank card and the punch code come from the Go side.
 * @param {string} text
 * @param {{column: number, width: number, kind: string}[]} marks stretches of columns to point at
 */
export function drawCard(text, marks = []) {
  const g = opening.geometry;
  const x = (/** @type {number} */ index) => g.firstColumn + index * g.columnPitch;
  const card = svg("svg", {
    class: "card",
    viewBox: `-10 -10 ${g.width + 20} ${g.height + 20}`,
    role: "img",
    "aria-label": `A card that reads: ${text.trim() || "nothing"}`,
  }, svg("use", { href: "#stock" }));
  for (const { kind, column, width } of marks) {
    const box = { x: x(column - 1.5), y: 20, width: width * g.columnPitch, height: g.height - 40 };
    card.append(svg("rect", { class: kind, ...box }));
  }
  [...text].slice(0, 80).forEach((character, index) => {
    const rows = opening.punches[character];
    card.append(svg("text", { class: "print", x: x(index), y: g.printLine }, rows ? character.toUpperCase() : "?"));
    for (const row of rows ?? []) {
      const corner = { x: x(index) - g.holeWidth / 2, y: (row + 1) * g.rowPitch - g.holeHeight / 2 };
      card.append(svg("rect", { class: "hole", ...corner, width: g.holeWidth, height: g.holeHeight }));
    }
  });
  return card;
}

/**
 * Enlarges one field of a card, above the number that the machine reads in it.
 * @param {string} text the whole card
 * @param {Field} field
 * @param {string} caption
 */
export function drawField(text, field, caption) {
  const columns = text.padEnd(80).slice(field.column - 1, field.column - 1 + field.width);
  return html("div", field.remark ? "odd" : "", html("pre", "", columns), caption);
}
