import { drawCard, drawField } from "./card.js";
import { button, byId, control, counted, html, reveal, saveFile } from "./dom.js";
import { showView } from "./views.js";

/** @import { Card, Note, Place, Show } from "./types.js" */

// A note may be on a line far beyond any deck, and marks for all the lines before it would stall the page.
const maxMarkedLines = 2000;

/** The parts of a FORTRAN source card. */
const sourceColumns = [
  { column: 1, width: 5, kind: "number", use: "Columns 1 to 5 hold a statement's number, or C for a comment." },
  { column: 6, width: 1, kind: "continuation", use: "A mark in column 6 continues the statement of the card before." },
  { column: 7, width: 66, kind: "", use: "Columns 7 to 72 hold the statement. Blanks mean nothing there." },
  { column: 73, width: 8, kind: "ignored", use: "Columns 73 to 80 are ignored, and were used to number the cards." },
];

/** The cards as text under a ruler, with their fields and notes marked, and a picture of the card at the caret. */
export class Keypunch {
  constructor() {
    this.area = control("deck");
    /** @type {Card[]} */
    this.cards = [];
    /** @type {Note[]} */
    this.notes = [];
    this.fileName = "cards.deck";
    const tens = [..."12345678"].map((digit) => digit.padStart(10)).join("");
    byId("ruler").textContent = `${tens}\n${"1234567890".repeat(8)}`;
    this.switches = [1, 2, 3, 4].map((number) => {
      const input = Object.assign(document.createElement("input"), { type: "checkbox", id: `switch-${number}` });
      input.setAttribute("aria-label", `Sense switch ${number}`);
      byId("switches").append(html("label", "", String(number), input));
      return input;
    });
    byId("save-cards").addEventListener("click", () => saveFile(this.fileName, this.area.value));
    document.addEventListener("viewchange", () => this.revealCaret());
    this.area.addEventListener("beforeinput", (event) => this.typeOver(event));
    for (const event of ["input", "keyup", "click", "select"]) {
      this.area.addEventListener(event, () => this.follow());
    }
  }

  /**
   * @param {string} text
   * @param {{switches?: number[], keyboard?: string}} operator the settings of a job
   */
  set(text, { switches = [], keyboard = "" }) {
    this.area.value = text;
    this.area.setSelectionRange(0, 0);
    this.switches.forEach((input, n) => (input.checked = switches.includes(n + 1)));
    control("keyboard").value = keyboard;
    byId("sheet").scrollTo(0, 0);
    this.follow();
  }

  /** The numbers of the sense switches that are on. */
  get switchesOn() {
    return this.switches.flatMap((input, n) => (input.checked ? [n + 1] : []));
  }

  /** @param {InputEvent} event */
  typeOver(event) {
    const at = this.area.selectionStart ?? 0;
    const onACharacter = at === this.area.selectionEnd && (this.area.value[at] ?? "\n") !== "\n";
    if (event.inputType === "insertText" && onACharacter && control("type-over").checked) {
      this.area.setSelectionRange(at, at + 1);
    }
  }

  /** @param {Show | undefined} show */
  mark(show) {
    const job = show?.job;
    this.fileName = job ? "cards.job" : "cards.deck";
    const refusals = job?.errors.length ? job.errors : show?.refusal ? [show.refusal] : [];
    this.notes = [...refusals, ...(show?.notes ?? [])];
    this.cards = [...(job?.source ?? []), ...(show?.cards ?? [])].filter(({ line }) => line <= maxMarkedLines);
    const names = Array.from({ length: this.cards.at(-1)?.line ?? 0 }, () => "");
    const marks = document.createDocumentFragment();
    for (const { line, name, fields } of this.cards) {
      names[line - 1] = name.replace(", continued", " …");
      marks.append(...fields.map((field) => fieldMark("", { line, ...field })));
      if (name === "source") {
        const tinted = sourceColumns.filter(({ kind }) => kind);
        marks.append(...tinted.map((part) => fieldMark(part.kind, { line, ...part })));
      }
    }
    marks.append(...this.notes.filter(({ line, column }) => line && column).map((note) => fieldMark("noted", note)));
    byId("card-names").textContent = numbered(names).join("\n");
    byId("field-marks").replaceChildren(marks);
    byId("notes").replaceChildren(...this.notes.map((note) => html("li", refusals.includes(note) ? "grave" : "",
      `${note.text} `, note.line ? button("Point at it", () => this.point(note)) : "")));
    byId("note-count").textContent = String(this.notes.length);
    byId("note-count").title = counted(this.notes.length, "note");
    byId("note-count").hidden = this.notes.length === 0;
    byId("switches").hidden = !job;
    byId("keyboard-label").hidden = !job?.accepts;
    this.follow();
  }

  /**
   * Opens the keypunch with some columns of a card selected.
   * @param {Place} place
   */
  point(place) {
    showView("keypunch");
    this.select(place);
    this.area.focus({ preventScroll: true });
    byId("sheet").scrollIntoView({ block: "nearest" });
  }

  /** @param {Place} place */
  select({ line = 1, column = 1, width = 0 }) {
    const lines = this.area.value.split("\n");
    const start = lines.slice(0, line - 1).reduce((total, text) => total + text.length + 1, 0);
    const within = (/** @type {number} */ offset) => start + Math.min(offset, lines[line - 1]?.length ?? 0);
    this.area.setSelectionRange(within(column - 1), within(column - 1 + width));
    this.follow();
    this.revealCaret();
  }

  get caret() {
    const before = this.area.value.slice(0, this.area.selectionStart ?? 0).split("\n");
    return { line: before.length, column: before[before.length - 1].length + 1 };
  }

  revealCaret() {
    const probe = byId("field-marks").appendChild(fieldMark("", { ...this.caret, width: 2 }));
    reveal(byId("sheet"), probe, { top: byId("ruler").offsetHeight });
    probe.remove();
  }

  /** Sizes the text area to its text, so that the marks behind it stay in place, and draws the card at the caret. */
  follow() {
    const lines = this.area.value.split("\n");
    this.area.style.height = `calc(${lines.length} * var(--line))`;
    this.area.style.width = `${lines.reduce((most, line) => Math.max(most, line.length), 80) + 1}ch`;
    this.area.scrollTo(0, 0);
    const { line, column } = this.caret;
    const noted = this.notes.flatMap((note) =>
      (note.line === line && note.column ? [{ column: note.column, width: note.width ?? 1, kind: "noted" }] : []));
    const caret = { column: Math.min(column, 80), width: 1, kind: "caret" };
    byId("keypunch-card").replaceChildren(drawCard(lines[line - 1], [...noted, caret]));
    byId("keypunch-caption").textContent = `card ${line}, column ${column}`;
    byId("keypunch-field").replaceChildren(explainColumn(this.cards.find((card) => card.line === line), column));
  }
}

/**
 * Puts each card's number before its name, since notes and lessons go by the numbers.
 * @param {string[]} names
 */
function numbered(names) {
  const width = Math.max(...names.map((name) => name.length));
  return names.map((name, n) => `${String(n + 1).padStart(3)} ${name.padStart(width)}`);
}

/**
 * Says what a column of a card is for.
 * @param {Card | undefined} card
 * @param {number} column
 */
function explainColumn(card, column) {
  if (card?.name === "source" || card?.name === "comment") {
    return html("p", "", sourceColumns.findLast((part) => part.column <= column)?.use ?? "");
  }
  const field = card?.fields.findLast((f) => f.column <= column && column <= f.column + f.width);
  if (!card || !field) {
    return "";
  }
  const columns = `Columns ${field.column} to ${field.column + field.width - 1}`;
  return drawField(card.text, field, `${columns} read as ${field.value}${field.remark ? ` (${field.remark})` : ""}`);
}

/**
 * @param {string} className
 * @param {Place} place
 */
function fieldMark(className, { line = 1, column = 1, width }) {
  const mark = html("span", className);
  for (const [name, value] of Object.entries({ row: line - 1, column: column - 1, width: width || 1 })) {
    mark.style.setProperty(`--${name}`, String(value));
  }
  return mark;
}
