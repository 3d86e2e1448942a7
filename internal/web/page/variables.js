import { byId, html, reveal, shortened } from "./dom.js";

/** @import { Tape } from "./tape.js" */
/** @import { Statement, Variable } from "./types.js" */

/** @typedef {{slot: number, element: HTMLElement, value: string}} Cell */
/** @typedef {{nodes: HTMLElement[], cells: Cell[], hasArrays: boolean}} Sheet the variables of one part */

const mainProgram = "main program";
const maxArrayCharacters = 6;

/** @param {number} length */
function indexes(length) {
  return [...Array(length).keys()];
}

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
    /** @type {Map<string, Sheet>} by part */
    this.sheets = new Map();
    /** @type {Sheet | undefined} */
    this.shown = undefined;
  }

  draw() {
    const { tape } = this;
    const part = tape.step ? this.listing[tape.step.s].part : mainProgram;
    const sheet = this.sheets.get(part) ?? layOutVariables(this.variables.filter((variable) => variable.part === part));
    this.sheets.set(part, sheet);
    if (sheet !== this.shown) {
      this.shown = sheet;
      byId("store-caption").textContent = `a dot is not yet set${sheet.hasArrays ? "; arrays are rounded" : ""}`;
      byId("store-title").textContent = part === mainProgram ? "Variables" : `In ${part}`;
      byId("variables").replaceChildren(...sheet.nodes);
    }
    const assigned = new Set(tape.step?.a);
    for (const cell of sheet.cells) {
      const { slot, element } = cell;
      const value = tape.memory[slot] || "·";
      if (cell.value !== value) {
        cell.value = element.title = value;
        element.textContent = element.tagName === "TD" ? shortened(value, maxArrayCharacters) : value;
      }
      element.classList.toggle("changed", assigned.has(slot));
    }
    // An element of an array matters more than the index of the loop that it ends.
    const changed = byId("variables").querySelector("td.changed") ?? byId("variables").querySelector(".changed");
    if (changed) {
      reveal(byId("variables"), changed);
    }
  }
}

/**
 * @param {Variable[]} variables
 * @returns {Sheet}
 */
function layOutVariables(variables) {
  /** @type {Cell[]} */
  const cells = [];
  /** @type {(tag: string, variable: Variable, k: number) => HTMLElement} */
  const cell = (tag, { first, stride }, k) => {
    const element = html(tag);
    cells.push({ slot: first + k * stride, element, value: "" });
    return element;
  };
  const scalars = variables.filter(({ size }) => size.length === 0)
    .map((variable) => html("div", isInteger(variable) ? "" : "real",
      html("dt", "", variable.name), cell("dd", variable, 0)));
  const arrays = variables.filter(({ size }) => size.length > 0).flatMap((array) => {
    const element = (/** @type {number} */ k) => cell("td", array, k);
    return array.size.length === 1 ? [listTable(array, element)] : matrixTables(array, element);
  });
  const nodes = [...(scalars.length > 0 ? [html("dl", "scalars", ...scalars)] : []), ...arrays];
  return { nodes, cells, hasArrays: arrays.length > 0 };
}

/**
 * In FORTRAN, a name that begins with a letter from I to N holds a whole number.
 * @param {Variable} variable
 */
function isInteger({ name }) {
  return /^[I-N]/.test(name);
}

/** @param {number | string} text */
function arrayHeading(text) {
  return html("th", "", String(text));
}

/**
 * Lays out an array with one subscript in lines, each headed by its subscripts.
 * @param {Variable} array
 * @param {(k: number) => HTMLElement} element
 */
function listTable(array, element) {
  const { name, size: [length] } = array;
  const perLine = isInteger(array) ? 10 : 5;
  const lines = indexes(Math.ceil(length / perLine)).map((line) => {
    const [from, to] = [line * perLine, Math.min(length, (line + 1) * perLine)];
    return html("tr", "", arrayHeading(to > from + 1 ? `${from + 1}–${to}` : to),
      ...indexes(to - from).map((k) => element(from + k)));
  });
  return html("table", "", html("caption", "", `${name}(${length})`), ...lines);
}

/**
 * Lays out an array with two subscripts as a matrix, and one with three as a matrix for each value of the third.
 * FORTRAN stores them column by column.
 * @param {Variable} array
 * @param {(k: number) => HTMLElement} element
 */
function matrixTables({ name, size }, element) {
  const [rows, columns, layers = 1] = size;
  return indexes(layers).map((k) => html("table", "",
    html("caption", "", `${name}(${size})${size.length === 3 ? `, layer ${k + 1}` : ""}`),
    html("tr", "", html("td", "corner"), ...indexes(columns).map((j) => arrayHeading(j + 1))),
    ...indexes(rows).map((i) => html("tr", "", arrayHeading(i + 1),
      ...indexes(columns).map((j) => element(i + rows * (j + columns * k)))))));
}
