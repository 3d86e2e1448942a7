import { byId, control, html } from "./dom.js";

/** @import { Run } from "./types.js" */

// An endless job can start more pages than a browser can draw. Its paper is then plain text.
const maxPieces = 5000;
const maxNarrowCharacters = 52;

/**
 * Turns printed text into nodes. A form feed starts a page, and a carriage return prints over its line.
 * @param {string} text
 */
function typeset(text) {
  const pieces = text.split(/(\f|\r[^\r\n\f]*)/);
  if (pieces.length > maxPieces) {
    return [text];
  }
  return pieces.map((piece, n) => {
    if (n % 2 === 0) {
      return piece;
    }
    const isFirst = n === 1 && pieces[0].trim() === "";
    return html("span", piece !== "\f" ? "overprint" : isFirst ? "new-page first" : "new-page", piece);
  }).filter((node) => node !== "");
}

/** The continuous paper. Saving and printing give the whole of it, wherever the run stands. */
export class Paper {
  constructor() {
    /** @type {Pick<Run, "paper" | "outputs">} */
    this.run = { paper: "", outputs: [] };
    this.shown = -1;
    byId("save-paper").addEventListener("click", () => this.save());
    byId("print-paper").addEventListener("click", () => window.print());
    window.addEventListener("beforeprint", () => byId("printed-paper").replaceChildren(...typeset(this.run.paper)));
  }

  /** @param {Run | null | undefined} run */
  load(run) {
    this.run = run ?? { paper: "", outputs: [] };
    this.shown = -1;
    const widest = this.run.paper.split(/[\r\n]/).reduce((most, line) => Math.max(most, line.length), 46);
    document.body.style.setProperty("--characters", String(widest));
    byId("main").classList.toggle("narrow-paper", widest <= maxNarrowCharacters);
    control("save-paper").disabled = control("print-paper").disabled = this.run.paper === "";
  }

  /**
   * Shows the start of the paper. Where a job uses the typewriter or the punch, each stretch names its device.
   * @param {number} length
   */
  draw(length) {
    if (length === this.shown) {
      return;
    }
    this.shown = length;
    const text = this.run.paper.slice(0, length);
    const { outputs } = this.run;
    const stretches = document.createDocumentFragment();
    if (outputs.every(({ device }) => device === "printer")) {
      stretches.append(...typeset(text));
    } else {
      for (let n = 0, start = 0; start < text.length && n < outputs.length; start = outputs[n++].end) {
        const stretch = html("span", "", ...typeset(text.slice(start, outputs[n].end)));
        stretch.dataset.device = `On the ${outputs[n].device}:`;
        stretches.append(stretch);
      }
    }
    byId("paper").replaceChildren(stretches);
    this.scrollToEnd();
  }

  scrollToEnd() {
    byId("paper-roll").scrollTop = byId("paper-roll").scrollHeight;
  }

  save() {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([this.run.paper], { type: "text/plain" }));
    link.download = "printout.txt";
    link.click();
    URL.revokeObjectURL(link.href);
  }
}
