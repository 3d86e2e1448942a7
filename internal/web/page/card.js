import { opening, svg } from "./dom.js";

/**
 * Draws a card on the command's own stock, by its own punch code.
 * @param {string} text
 * @param {{column: number, width: number, kind: string}[]} marks stretches of columns to point at
 */
export function drawCard(text, marks = []) {
  const g = opening.geometry;
  const x = (/** @type {number} */ index) => g.firstColumn + index * g.columnPitch;
  const card = svg(
    "svg",
    { class: "card", viewBox: `-10 -10 ${g.width + 20} ${g.height + 20}`, role: "img", "aria-label": `A card that reads: ${text.trim() || "nothing"}` },
    svg("use", { href: "#stock" }),
  );
  for (const mark of marks) {
    card.append(svg("rect", { class: mark.kind, x: x(mark.column - 1.5), y: 20, width: mark.width * g.columnPitch, height: g.height - 40 }));
  }
  [...text].slice(0, 80).forEach((character, index) => {
    const rows = opening.punches[character];
    card.append(svg("text", { class: "print", x: x(index), y: g.printLine }, rows ? character.toUpperCase() : "?"));
    for (const row of rows ?? []) {
      const y = (row + 1) * g.rowPitch;
      card.append(svg("rect", { class: "hole", x: x(index) - g.holeWidth / 2, y: y - g.holeHeight / 2, width: g.holeWidth, height: g.holeHeight }));
    }
  });
  return card;
}
