import { byId, control, html, saveFile } from "./dom.js";

/** @import { Run } from "./types.js" */

// An endless job prints more lines, and starts more pages, than a browser can draw in good time.
const maxLinesOnScreen = 3000;
const maxPieces = 10000;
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

/**
 * Returns where the lines that the screen keeps begin, in the start of a text.
 * @param {string} text
 * @param {number} length
 */
function startOfLastLines(text, length) {
  let start = length;
  for (let lines = 0; lines <= maxLinesOnScreen && start > 0; lines++) {
    start = text.lastIndexOf("\n", start - 1);
  }
  return start > 0 ? start + 1 : 0;
}

/** The continuous paper. Saving and printing give the whole of it, wherever the run stands. */
export class Paper {
  constructor() {
    /** @type {Pick<Run, "paper" | "outputs">} */
    this.run = { paper: "", outputs: [] };
    this.shown = -1;
    byId("save-paper").addEventListener("click", () => saveFile("printout.txt", this.run.paper));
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
    const { paper, outputs } = this.run;
    const first = startOfLastLines(paper, length);
    const stretches = document.createDocumentFragment();
    if (first > 0) {
      stretches.append(html("span", "left-out"));
    }
    if (outputs.every(({ device }) => device === "printer")) {
      stretches.append(...typeset(paper.slice(first, length)));
    } else {
      outputs.forEach(({ device, end }, n) => {
        const text = paper.slice(Math.max(first, outputs[n - 1]?.end ?? 0), Math.min(end, length));
        if (text !== "") {
          stretches.appendChild(html("span", "", ...typeset(text))).dataset.device = `On the ${device}:`;
        }
      });
    }
    byId("paper").replaceChildren(stretches);
    this.scrollToEnd();
  }

  scrollToEnd() {
    byId("paper-roll").scrollTop = byId("paper-roll").scrollHeight;
  }
}
