import { byId, control, html, reveal } from "./dom.js";

/** @import { Tape } from "./tape.js" */

/** The array A, with the pivot and the elements that the statement looks at. */
export class Matrix {
  /**
   * @param {Tape} tape
   * @param {Record<number, string>} names
   */
  constructor(tape, names) {
    const { rows, columns } = tape.run;
    const many = (/** @type {number} */ length, /** @type {string} */ tag) => Array.from({ length }, () => html(tag));
    this.tape = tape;
    this.names = names;
    this.headings = [many(rows, "th"), many(columns, "th")];
    this.cells = many(rows * columns, "td");
    this.rectangle = html("div", "rectangle");
    this.table = html("table", "",
      html("tr", "", html("th"), ...this.headings[1]),
      ...this.headings[0].map((heading, i) => html("tr", "", heading, ...this.cells.slice(i * columns, (i + 1) * columns))));
    this.headings.forEach((side, n) => side.forEach((heading) => heading.setAttribute("scope", n === 0 ? "row" : "col")));
    /** @type {string[]} what each cell shows, so that only changes are drawn */
    this.shown = [];
    byId("matrix").replaceChildren(this.table, this.rectangle);
  }

  /** @param {boolean} assigns whether the statement is an assignment */
  draw(assigns) {
    const { tape } = this;
    const { columns, labelled } = tape.run;
    const inFull = control("show-digits").checked;
    const pivot = tape.pivot;
    const focus = (tape.step?.f ?? []).map(([i, j]) => i * columns + j);
    const assigned = assigns && pivot && tape.position > pivot.begin + 1 ? focus[0] : -1;
    this.table.style.setProperty("--characters", String(5 + columns * (inFull ? 15 : 11)));
    this.table.style.setProperty("--columns", String(columns));
    this.headings.forEach((side, n) => side.forEach((heading, k) => {
      const label = tape.labels?.[n][k];
      const unlabelled = label === undefined || (!labelled && label === 0);
      heading.textContent = unlabelled ? "\u00a0" : `${label} ${(this.names[label] ?? "").slice(0, 10)}`.trim();
    }));
    this.cells.forEach((cell, index) => {
      const crossings = Number(pivot?.row === Math.floor(index / columns)) + Number(pivot?.column === index % columns);
      const role = index === assigned ? "target" : crossings === 2 ? "pivot" : focus.includes(index) ? "looked-at" : crossings === 1 ? "crossed" : "";
      if (cell.className !== role) {
        cell.className = role;
      }
      this.fill(index, inFull);
    });
    this.outline(focus.map((index) => this.cells[index]));
  }

  /**
   * @param {number} index
   * @param {boolean} inFull
   */
  fill(index, inFull) {
    const element = this.tape.elements[index];
    const lines = !element ? ["·"] : inFull ? [element.stored, this.tape.exact(element) ?? "not followed"] : [element.value];
    if (this.shown[index] !== String(lines)) {
      this.shown[index] = String(lines);
      this.cells[index].replaceChildren(lines[0], ...lines.slice(1).map((line) => html("small", "", line)));
    }
  }

  /** @param {HTMLElement[]} cells */
  outline(cells) {
    this.rectangle.hidden = !this.tape.pivot || cells.length !== 4;
    if (cells.length > 0) {
      reveal(byId("matrix"), cells[0]);
    }
    if (!this.rectangle.hidden) {
      const left = Math.min(...cells.map((cell) => cell.offsetLeft));
      const top = Math.min(...cells.map((cell) => cell.offsetTop));
      const right = Math.max(...cells.map((cell) => cell.offsetLeft + cell.offsetWidth));
      const bottom = Math.max(...cells.map((cell) => cell.offsetTop + cell.offsetHeight));
      Object.assign(this.rectangle.style, { left: `${left}px`, top: `${top}px`, width: `${right - left}px`, height: `${bottom - top}px` });
    }
  }
}
