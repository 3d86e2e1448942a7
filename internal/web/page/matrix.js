import { briefName, byId, control, html, remPixels, reveal, shortened } from "./dom.js";

/** @import { Tape } from "./tape.js" */
/** @import { Show } from "./types.js" */

// The width of a character of the fixed-width type, for a size of 1.
const characterWidth = 0.61;

/**
 * A name that is too long is cut before its last characters, since names that are alike mostly differ there.
 * @param {string} name
 */
function headingName(name) {
  const characters = [...briefName(name)];
  return html("small", "", html("span", "", characters.slice(0, -2).join("")), characters.slice(-2).join(""));
}

/** The array A of a built-in program, with the pivot and the elements that the statement looks at. */
export class Matrix {
  /**
   * @param {Tape} tape
   * @param {Show} show
   */
  constructor(tape, show) {
    const { rows, columns, objectiveRow } = tape.run;
    const many = (/** @type {number} */ length, /** @type {string} */ tag) => Array.from({ length }, () => html(tag));
    this.tape = tape;
    this.show = show;
    this.headings = [many(rows, "th"), many(columns, "th")];
    this.headings[0].forEach((heading) => heading.setAttribute("scope", "row"));
    this.headings[1].forEach((heading) => heading.setAttribute("scope", "col"));
    this.cells = many(rows * columns, "td");
    this.rectangle = html("div", "rectangle");
    this.table = html("table", "",
      html("tr", "", html("td"), ...this.headings[1]),
      ...this.headings[0].map((heading, i) => html("tr", i === objectiveRow ? "objective" : "",
        heading, ...this.cells.slice(i * columns, (i + 1) * columns))));
    /** @type {Map<Element, string>} what each cell shows, so that only changes are drawn */
    this.shown = new Map();
    byId("matrix").style.setProperty("--rows", String(rows + 1));
    byId("matrix").style.setProperty("--columns", String(columns));
    byId("matrix").replaceChildren(this.table, this.rectangle);
  }

  draw() {
    const { tape } = this;
    const { step, pivot, run } = tape;
    const inFull = control("show-digits").checked;
    const length = this.fit(inFull);
    const focus = (step?.f ?? []).map(([i, j]) => i * run.columns + j);
    const assigns = step && this.show.listing[step.s].kind === "SET" && pivot && tape.position > pivot.begin + 1;
    let [rounded, residues] = [false, false];
    this.drawHeadings();
    this.cells.forEach((cell, index) => {
      const element = tape.elements[index];
      const exact = element && tape.exact(element);
      const inPivotRow = pivot?.row === Math.floor(index / run.columns);
      const inPivotColumn = pivot?.column === index % run.columns;
      const isResidue = exact === "0" && Number(element.value) !== 0;
      const roles = {
        unread: !element,
        crossed: inPivotRow || inPivotColumn,
        "looked-at": focus.includes(index),
        pivot: inPivotRow && inPivotColumn,
        target: assigns && index === focus[0],
        residue: isResidue,
      };
      for (const [role, holds] of Object.entries(roles)) {
        cell.classList.toggle(role, Boolean(holds));
      }
      if (element && inFull) {
        this.fill(cell, element.stored, exact ?? "not followed");
      } else {
        this.fill(cell, element ? shortened(element.value, length) : "");
      }
      rounded ||= !inFull && element?.value.length > length;
      residues ||= isResidue;
    });
    byId("store-caption").replaceChildren(residues
      ? html("span", "residue", "Red is a residue: it should be 0")
      : tape.cardsRead === 0 ? "empty until the cards are read" : rounded ? "rounded to fit" : "");
    this.keepInView([this.cells[focus[0]], pivot && this.cells[pivot.row * run.columns + pivot.column]]);
    this.outline(pivot && focus.length === 4 ? focus.map((index) => this.cells[index]) : []);
  }

  /**
   * Chooses the largest type in which the whole matrix fits its pane, and returns how many characters a cell has.
   * @param {boolean} inFull
   */
  fit(inFull) {
    const { rows, columns } = this.tape.run;
    const [pane, rem] = [byId("matrix"), remPixels()];
    // In a tall matrix a row's name stands beside its label, for want of room above it.
    const hasNames = Object.keys(this.show.names).length > 0;
    const isTall = rows > 8 || (hasNames && pane.clientHeight / (rows + 1) < 1.9 * rem);
    this.table.classList.toggle("tall", isTall);
    const width = pane.clientWidth - (isTall ? 5 : 3.6) * rem;
    const wanted = inFull ? 16 : 9;
    const byWidth = width / columns / (wanted * characterWidth);
    const byHeight = (pane.clientHeight - rem) / (rows + 1) / (inFull ? 2.5 : 1.32);
    const size = Math.max(0.62 * rem, Math.min(byWidth, byHeight, 1.1 * rem));
    this.table.style.fontSize = `${size}px`;
    const nameWidth = Math.max(2.8 * rem, width / columns - 0.6 * rem);
    this.table.style.setProperty("--column-name-width", `${nameWidth}px`);
    this.table.style.setProperty("--row-name-width", `${Math.min(3.3 * rem, nameWidth)}px`);
    return Math.max(6, Math.floor((width / columns - 1) / (size * characterWidth) - 0.5));
  }

  /** A row or a column goes by its label or, until it has one, by its number. The captions do the same. */
  drawHeadings() {
    const { labels, run } = this.tape;
    const roles = [{ [run.objectiveRow]: "objective" }, { [run.columns - 1]: "constant" }];
    this.headings.forEach((side, n) => side.forEach((heading, k) => {
      const label = labels?.[n][k];
      const name = (label === undefined ? undefined : this.show.names[label]) ?? roles[n][k];
      heading.title = name ?? "";
      this.fill(heading, String(label ?? k + 1), name);
    }));
  }

  /**
   * @param {HTMLElement} cell
   * @param {string} text
   * @param {string} [small] a second line
   */
  fill(cell, text, small) {
    const key = `${text}\n${small}`;
    if (this.shown.get(cell) !== key) {
      this.shown.set(cell, key);
      if (!small) {
        cell.replaceChildren(text);
      } else if (cell.tagName === "TH") {
        cell.replaceChildren(headingName(small), text);
      } else {
        cell.replaceChildren(text, html("small", "", small));
      }
    }
  }

  /**
   * Scrolls to each cell in turn, so that the last is in view even if the others cannot be.
   * @param {(HTMLElement | undefined)[]} cells
   */
  keepInView(cells) {
    const { columns, objectiveRow } = this.tape.run;
    const heading = this.headings[1][columns - 1];
    const objective = this.headings[0][objectiveRow];
    this.table.style.setProperty("--heading-height", `${heading.offsetHeight}px`);
    const covered = {
      top: heading.offsetHeight + (objectiveRow === 0 ? objective.offsetHeight : 0),
      bottom: objectiveRow === 0 ? 0 : objective.offsetHeight,
      left: objective.offsetWidth,
      right: heading.offsetWidth,
    };
    for (const cell of cells) {
      if (cell && !cell.matches(":last-child, .objective td")) {
        reveal(byId("matrix"), cell, covered);
      }
    }
  }

  /**
   * Draws the rectangle whose corners the rectangle rule uses.
   * @param {HTMLElement[]} corners
   */
  outline(corners) {
    this.rectangle.hidden = corners.length === 0;
    if (corners.length === 0) {
      return;
    }
    const origin = this.table.getBoundingClientRect();
    const boxes = corners.map((cell) => cell.getBoundingClientRect());
    const [left, top] = [Math.min(...boxes.map((box) => box.left)), Math.min(...boxes.map((box) => box.top))];
    Object.assign(this.rectangle.style, {
      left: `${left - origin.left}px`,
      top: `${top - origin.top}px`,
      width: `${Math.max(...boxes.map((box) => box.right)) - left}px`,
      height: `${Math.max(...boxes.map((box) => box.bottom)) - top}px`,
    });
  }
}
