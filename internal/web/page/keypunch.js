import { drawCard } from "./card.js";
import { button, byId, control, html } from "./dom.js";

/** @import { Note, Show } from "./types.js" */

/** The deck as text under a ruler, with its fields and notes marked, and the card at the caret. */
export class Keypunch {
  constructor() {
    this.area = control("deck");
    /** @type {Show | undefined} */
    this.show = undefined;
    byId("ruler").textContent = `${[..."12345678"].map((tens) => tens.padStart(10)).join("")}\n${"1234567890".repeat(8)}`;
    byId("to-notes").addEventListener("click", () => byId("notes").scrollIntoView({ block: "end" }));
    this.area.addEventListener("beforeinput", (event) => this.typeOver(event));
    for (const event of ["input", "keyup", "click", "select"]) {
      this.area.addEventListener(event, () => this.follow());
    }
  }

  get notes() {
    return [...(this.show?.refusal ? [this.show.refusal] : []), ...(this.show?.notes ?? [])];
  }

  /** @param {string} text */
  setText(text) {
    this.area.value = text;
    this.area.setSelectionRange(0, 0);
    this.follow();
  }

  /** @param {InputEvent} event */
  typeOver(event) {
    const at = this.area.selectionStart ?? 0;
    const onACharacter = at === this.area.selectionEnd && (this.area.value[at] ?? "\n") !== "\n";
    if (event.inputType === "insertText" && onACharacter && control("type-over").checked) {
      this.area.setSelectionRange(at, at + 1);
    }
  }

  /** @param {Show} show */
  mark(show) {
    this.show = show;
    const mostMarked = 2000; // lines; a note may be on one far beyond any deck
    const names = Array.from({ length: Math.min(show.cards.at(-1)?.line ?? 0, mostMarked) }, () => "");
    const marks = [];
    for (const card of show.cards.filter(({ line }) => line <= mostMarked)) {
      names[card.line - 1] = card.name.replace(", continued", " …");
      marks.push(...card.fields.map((field) => fieldMark("", card.line, field)));
    }
    for (const { line, column, width } of this.notes) {
      if (line && column) {
        marks.push(fieldMark("noted", line, { column, width: width ?? 1 }));
      }
    }
    byId("to-notes").textContent = this.notes.length === 1 ? "1 note" : `${this.notes.length} notes`;
    byId("to-notes").hidden = this.notes.length === 0;
    byId("card-names").textContent = names.join("\n");
    byId("field-marks").replaceChildren(...marks);
    byId("notes").replaceChildren(...this.notes.map((note) =>
      html("li", note === show.refusal ? "grave" : "", `${note.text} `, note.line && note.column ? button("Point at it", () => this.point(note)) : "")));
    this.follow();
  }

  /** @param {Note} note */
  point({ line = 1, column = 1, width = 1 }) {
    const lines = this.area.value.split("\n");
    const start = lines.slice(0, line - 1).reduce((total, text) => total + text.length + 1, 0);
    const within = (/** @type {number} */ offset) => start + Math.min(offset, lines[line - 1]?.length ?? 0);
    this.area.focus();
    this.area.setSelectionRange(within(column - 1), within(column - 1 + width));
    this.follow();
  }

  /** Sizes the text area to its text, so that the marks behind it stay in place, and draws the card at the caret. */
  follow() {
    const lines = this.area.value.split("\n");
    this.area.style.height = `calc(${lines.length} * var(--line))`;
    this.area.style.width = `${lines.reduce((most, line) => Math.max(most, line.length), 80) + 1}ch`;
    this.area.scrollTo(0, 0);
    const before = this.area.value.slice(0, this.area.selectionStart ?? 0).split("\n");
    const [line, column] = [before.length, before[before.length - 1].length + 1];
    const marks = this.notes.flatMap((note) => (note.line === line && note.column ? [{ column: note.column, width: note.width ?? 1, kind: "noted" }] : []));
    byId("keypunch-card").replaceChildren(drawCard(lines[line - 1], [...marks, { column: Math.min(column, 80), width: 1, kind: "caret" }]));
    const field = this.show?.cards.find((card) => card.line === line)?.fields.findLast((f) => f.column <= column && column <= f.column + f.width);
    const reading = field ? `: ${field.name} reads as ${field.value}${field.remark ? ` (${field.remark})` : ""}` : "";
    byId("keypunch-caption").textContent = `Card ${line}, column ${column}${reading}`;
  }
}

/**
 * @param {string} className
 * @param {number} line
 * @param {{column: number, width: number}} columns
 */
function fieldMark(className, line, { column, width }) {
  const mark = html("span", className);
  for (const [name, value] of Object.entries({ row: line - 1, column: column - 1, width })) {
    mark.style.setProperty(`--${name}`, String(value));
  }
  return mark;
}
