import { Chart } from "./chart.js";
import { drawClock } from "./clock.js";
import { button, byId, capitalized, control } from "./dom.js";
import { Keypunch } from "./keypunch.js";
import { Matrix } from "./matrix.js";
import { Paper } from "./paper.js";
import { fillPlacard, showAlert, showEnding } from "./placard.js";
import { Reader } from "./reader.js";
import { drawRegion } from "./region.js";
import { Source } from "./source.js";
import { drawStorage } from "./storage.js";
import { Tape } from "./tape.js";
import { Transport } from "./transport.js";
import { Variables } from "./variables.js";
import { currentView, showView } from "./views.js";

/** @import { Note, Show } from "./types.js" */

/**
 * @typedef {{show: Show, reader: Reader, program: Chart | Source, tape?: Tape, store?: Matrix | Variables}} Loaded
 * @typedef {{title: string, text: string}} Caption what the menu says of an example
 */

/** The machine room. It draws every panel at the tape's position. */
export class Room {
  constructor() {
    /** @type {Loaded | undefined} */
    this.loaded = undefined;
    this.keypunch = new Keypunch();
    this.paper = new Paper();
    this.transport = new Transport(() => this.draw());
    byId("show-digits").addEventListener("change", () => this.draw());
    window.addEventListener("resize", () => this.draw());
    document.addEventListener("viewchange", () => this.enterView());
  }

  /** Empties the room, so that nothing of the last run is taken for the next one's. */
  clear() {
    this.loaded = undefined;
    const panes = ["reader-card", "reader-fields", "reader-caption", "chart", "chart-part", "matrix", "variables",
      "region", "store-caption"];
    for (const id of panes) {
      byId(id).replaceChildren();
    }
    showAlert();
    fillPlacard(undefined, "", () => {});
    drawStorage(null);
    this.keypunch.mark(undefined);
    this.paper.load(undefined);
    this.transport.load(undefined);
  }

  /**
   * @param {Show} show
   * @param {Caption} [caption]
   */
  load(show, caption) {
    const { run, job } = show;
    const tape = run ? new Tape(run) : undefined;
    const program = job ? new Source(job, show.listing) : new Chart(show.listing);
    byId("matrix").replaceChildren();
    byId("variables").replaceChildren();
    const store = tape && (job ? new Variables(tape, job.variables, show.listing) : new Matrix(tape, show));
    this.loaded = { show, tape, program, store, reader: new Reader(show.cards) };

    byId("store-title").textContent = job ? "Variables" : "Matrix";
    byId("store-caption").textContent = "";
    byId("matrix").hidden = byId("digits-label").hidden = Boolean(job);
    byId("variables").hidden = !job;
    byId("main").classList.toggle("no-data", Boolean(job) && show.cards.length === 0);
    setTitle(caption?.title ?? show.file, show);
    fillPlacard(show, caption?.text ?? "", (step) => this.visitStep(step));
    this.alertTo(show);
    drawStorage(show.storage, "The storage can be shown once the program compiles.");
    this.keypunch.mark(show);
    this.paper.load(run);
    this.transport.load(tape);
    this.enterView();
  }

  /** @param {Show} show */
  alertTo({ refusal, run, notes }) {
    const pointer = (/** @type {Note} */ note) =>
      (note.line ? button("Show the card", () => this.keypunch.point(note)) : "");
    const compileError = notes.find(({ kind }) => kind === "compile errors" || kind === "tabs");
    if (refusal) {
      showAlert(`${capitalized(refusal.text)} `, pointer(refusal));
    } else if (compileError) {
      showAlert("The source does not compile, so the built-in program has run its data. ", pointer(compileError));
    } else {
      showAlert(...(run?.cut ? [run.cut] : []));
    }
  }

  /** @param {number} step */
  visitStep(step) {
    showView("machine");
    this.transport.goTo(step + 1);
    byId("matrix").scrollIntoView({ block: "nearest" });
    byId("step").focus({ preventScroll: true });
  }

  /** The keypunch stands beside the finished paper, so that the effect of each change can be seen. */
  enterView() {
    const tape = this.loaded?.tape;
    if (tape && currentView() === "keypunch") {
      this.transport.goTo(tape.length);
    } else {
      this.draw();
    }
    this.paper.scrollToEnd();
  }

  draw() {
    const { show, tape, reader, program, store } = this.loaded ?? {};
    this.paper.draw(tape?.printed ?? 0);
    drawClock(tape?.time ?? { processor: 0, devices: 0 });
    narrate(show, tape);
    if (!show) {
      return;
    }
    // The answer stays while a visitor goes back to look for its cause, and goes at the start.
    if (tape && (tape.atEnd || tape.position <= 1)) {
      showEnding(tape.atEnd);
    }
    const inFull = !show.job && control("show-digits").checked;
    const region = inFull ? undefined : tape?.run.region;
    byId("main").dataset.layout = layoutOf(show, inFull);
    byId("region").hidden = !region;
    if (currentView() === "machine") {
      reader?.draw(tape?.cardsRead ?? 0);
      program?.light(tape);
      store?.draw();
      if (tape && region) {
        drawRegion(region, tape.pivotsDone, show.names);
      }
    }
  }
}

/**
 * Chooses how the panels are placed, by how much room the matrix needs.
 * @param {Show} show
 * @param {boolean} inFull whether each cell shows its stored digits and its exact fraction
 */
function layoutOf({ job, run }, inFull) {
  const { rows = 0, columns = 0 } = run ?? {};
  if (job) {
    return "job";
  }
  if (rows <= (inFull ? 6 : 9) && columns <= (inFull ? 4 : 6)) {
    return "deck";
  }
  return rows <= (inFull ? 4 : 7) ? "wide" : "large";
}

/**
 * Names the run in the browser's tab and on the printed page.
 * @param {string} title
 * @param {Show} show
 */
function setTitle(title, show) {
  document.title = `${title} · The IBM 1620 machine room`;
  byId("printed-title").textContent = title;
  byId("printed-source").textContent = `${show.title}. Printed by lp68, an emulator of the IBM 1620.`;
}

/**
 * Says in the console what the last step did.
 * @param {Show | undefined} show
 * @param {Tape | undefined} tape
 */
function narrate(show, tape) {
  const step = tape?.step;
  let [label, sentence, branch] = ["wait", "", ""];
  if (show && step) {
    const statement = show.listing[step.s];
    label = statement.label;
    sentence = statement.words.map((words, n) => words + (step.v?.[n] ?? "")).join("");
    if (tape.pivot?.end === tape.position) {
      sentence = tape.pivot.summary;
    } else if (step.e) {
      branch = `→ ${step.e}`;
    } else if (step.b) {
      const way = step.b.sign + 1;
      const target = show.listing[statement.jumps[way]].label;
      branch = `${step.b.value} is ${["negative", "zero", "positive"][way]}: go to ${target}.`;
    }
  } else if (tape) {
    [label, sentence] = ["ready", tape.run.rows > 0
      ? "Press Play to run the cards, Step for one statement, or Pivot for one move from a plan to the next."
      : "Press Play to run the cards, Step for one statement, or Output to go on until something is written."];
  } else if (show) {
    [label, sentence] = ["halt", "The cards cannot be run as they stand."];
  }
  byId("statement").textContent = label;
  byId("sentence").textContent = sentence;
  byId("sentence").classList.toggle("fortran", Boolean(step && show?.job));
  byId("branch").textContent = branch;
}
