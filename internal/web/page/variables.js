import { byId, html, reveal, shortened } from "./dom.js";

/** @import { Tape } from "./tape.js" */
/** @import { Statement, Variable } from "./types.js" */

const maxArrayCharacters = 6;

/** The variables of the part of a job that is running: the main program, or a subprogram. */
export class Variables {
  /**
   * @param {Tape} tape
   * @param {Variable[]} variables
   * @param {Statement[]} listing
   */
  constructor(tape, variables, listing) {
    this.tape = tape;
    this.variables = variables;
    this.listing = listing;
    /** @type {string | undefined} */
    this.part = undefined;
    /** @type {Map<number, HTMLElement>} the element that shows each slot */
    this.cells = new Map();
  }

  draw() {
    const { tape } = this;
    const { part } = this.listing[(tape.step ?? tape.run.steps[0])?.s] ?? {};
    if (part !== this.part) {
      this.build(part);
    }
    const assigned = new Set(tape.step?.a);
    for (const [slot, cell] of this.cells) {
      const value = tape.memory[slot] || "·";
      if (cell.title !== value) {
        cell.title = value;
        cell.textContent = cell.tagName === "TD" ? shortened(value, maxArrayCharacters) : value;
      }
      cell.classList.toggle("changed", assigned.has(slot));
    }
    const changed = byId("variables").querySelector(".changed");
    if (changed) {
      reveal(byId("variables"), changed);
    }
  }

  /** @param {string} part */
  build(part) {
    this.part = part;
    this.cells.clear();
    const own = this.variables.filter((variable) => variable.part === part);
    const scalars = own.filter(({ size }) => size.length === 0);
    const arrays = own.filter(({ size }) => size.length > 0);
    byId("store-caption").textContent = `${part ?? ""}; a dot is not yet set`;
    byId("variables").replaceChildren(
      html("dl", "scalars",
        ...scalars.map(({ name, first }) => html("div", "", html("dt", "", name), this.cell("dd", first)))),
      ...arrays.flatMap((array) => this.tables(array)));
  }

  /**
   * Lays out an array, which FORTRAN stores column by column. A list is one row,
   * and an array with three subscripts is a matrix for each value of the third.
   * @param {Variable} array
   */
  tables({ name, size, first }) {
    const [rows, columns, layers = 1] = size.length === 1 ? [1, size[0]] : size;
    const range = (/** @type {number} */ length) => [...Array(length).keys()];
    const heading = (/** @type {number | string} */ text) => html("th", "", String(text));
    return range(layers).map((k) => html("table", "",
      html("tr", "", heading(size.length === 3 ? `${name}(,,${k + 1})` : name),
        ...range(columns).map((j) => heading(j + 1))),
      ...range(rows).map((i) => html("tr", "", heading(size.length === 1 ? "=" : i + 1),
        ...range(columns).map((j) => this.cell("td", first + i + rows * (j + columns * k)))))));
  }

  /**
   * @param {string} tag
   * @param {number} slot
   */
  cell(tag, slot) {
    const cell = html(tag);
    this.cells.set(slot, cell);
    return cell;
  }
}
