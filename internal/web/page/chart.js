import { byId, reveal, svg } from "./dom.js";

/** @import { Tape } from "./tape.js" */
/** @import { Statement } from "./types.js" */

const chartSize = { width: 320, left: 34, right: 256, box: 24, test: 44, gap: 9, heading: 22, lane: 9 };

/**
 * Gives each stretch the nearest lane that is free all along it, the short ones first.
 * @template {{from: number, to: number}} T
 * @param {T[]} stretches
 */
function inLanes(stretches) {
  /** @type {(T & {lane: number})[]} */
  const placed = [];
  const overlap = (/** @type {T} */ a, /** @type {T} */ b) =>
    Math.min(a.from, a.to) <= Math.max(b.from, b.to) && Math.min(b.from, b.to) <= Math.max(a.from, a.to);
  for (const stretch of [...stretches].sort((a, b) => Math.abs(a.to - a.from) - Math.abs(b.to - b.from))) {
    let lane = 1;
    while (placed.some((other) => other.lane === lane && other.to !== stretch.to && overlap(other, stretch))) {
      lane++;
    }
    placed.push({ ...stretch, lane });
  }
  return placed;
}

/** The listing as a flow chart: loops go back on the left, and jumps go by on the right. */
export class Chart {
  /** @param {Statement[]} listing */
  constructor(listing) {
    this.listing = listing;
    /** @type {{top: number, middle: number, bottom: number}[]} */
    this.places = [];
    /** @type {Map<string, Element>} */
    this.lines = new Map();
    /** @type {Element[]} */
    this.lit = [];
    this.picture = svg("svg", { role: "img", "aria-label": "The program's statements, by their numbers" });
    const height = this.layOut();
    this.picture.setAttribute("viewBox", `0 0 ${chartSize.width} ${height}`);
    this.drawLines();
    this.nodes = listing.map((statement, index) => this.drawNode(statement, index));
    this.picture.append(...this.nodes);
    byId("chart").replaceChildren(this.picture);
  }

  layOut() {
    let y = 0;
    this.listing.forEach((statement, index) => {
      if (statement.part !== this.listing[index - 1]?.part) {
        this.picture.append(svg("text", { class: "part", x: chartSize.left + 28, y: y + 14 }, statement.part));
        y += chartSize.heading;
      }
      const height = statement.kind === "IF" ? chartSize.test : chartSize.box;
      this.places.push({ top: y, middle: y + height / 2, bottom: y + height });
      y += height + chartSize.gap;
    });
    return y;
  }

  drawLines() {
    const { left, right, lane } = chartSize;
    const loops = [];
    const jumps = [];
    for (const [from, statement] of this.listing.entries()) {
      const targets = statement.kind === "IF" || statement.kind === "GO TO" ? statement.jumps : [from + 1];
      for (const to of new Set(targets)) {
        if (to !== from + 1) {
          jumps.push({ from, to });
        } else if (to < this.listing.length) {
          this.drawLine(from, to, `M${left + 20} ${this.places[from].bottom}V${this.places[to].top}`);
        }
      }
      if (statement.kind === "DO") {
        loops.push({ from: statement.jumps[0], to: from + 1 });
      }
    }
    for (const { from, to, lane: n } of inLanes(loops)) {
      const [start, end] = [this.places[from].middle + 5, this.places[to].middle - 5];
      this.drawLine(from, to, `M${left} ${start}h${-4 - n * lane}V${end}H${left + 4}m-9 -4l5 4l-5 4`);
    }
    for (const { from, to, lane: n } of inLanes(jumps)) {
      const [start, end] = [this.places[from].middle, this.places[to].top + 6];
      this.drawLine(from, to, `M${right} ${start}h${6 + n * lane}V${end}H${right - 8}m13 -4l-5 4l5 4`);
    }
  }

  /**
   * @param {number} from
   * @param {number} to
   * @param {string} d
   */
  drawLine(from, to, d) {
    const line = svg("path", { class: "line", d });
    this.lines.set(`${from} ${to}`, line);
    this.picture.append(line);
  }

  /**
   * @param {Statement} statement
   * @param {number} index
   */
  drawNode(statement, index) {
    const { left, right } = chartSize;
    const { top, middle, bottom } = this.places[index];
    const isTest = statement.kind === "IF";
    const hexagon = `M${left} ${middle}L${left + 10} ${top}H${right - 10}L${right} ${middle}` +
      `L${right - 10} ${bottom}H${left + 10}Z`;
    const box = { x: left, y: top, width: right - left, height: bottom - top, rx: statement.kind === "SET" ? 2 : 10 };
    const node = svg(
      "g",
      {},
      isTest ? svg("path", { class: "shape", d: hexagon }) : svg("rect", { class: "shape", ...box }),
      svg("text", { class: "label", x: left + 11, y: top + 17 }, statement.label),
      svg("text", { x: left + 58, y: top + 17 }, statement.brief),
    );
    (isTest ? statement.jumps : []).forEach((to, n) => {
      const x = left + 14 + n * 66;
      node.append(svg("g", { class: "exit" },
        svg("rect", { x, y: top + 23, width: 62, height: 17, rx: 8 }),
        svg("text", { x: x + 31, y: top + 36 }, `${"−0+"[n]} → ${this.listing[to].label}`)));
    });
    return node;
  }

  /** @param {Tape | undefined} tape */
  light(tape) {
    const step = tape?.step;
    for (const element of this.lit) {
      element.classList.remove("now", "taken");
    }
    byId("chart-part").textContent = step ? this.listing[step.s].part : "as a flow chart";
    const node = this.nodes[step?.s ?? 0];
    reveal(byId("chart"), node);
    if (!step) {
      return;
    }
    const { kind, jumps } = this.listing[step.s];
    const exit = step.b ? step.b.sign + 1 : 0;
    const way = [node.querySelectorAll(".exit")[exit], this.lines.get(`${step.s} ${jumps[exit]}`)];
    const taken = kind === "IF" || kind === "GO TO" ? way.filter((element) => element !== undefined) : [];
    node.classList.add("now");
    taken.forEach((element) => element.classList.add("taken"));
    this.lit = [node, ...taken];
  }
}
