import { drawCard } from "./card.js";
import { Chart } from "./chart.js";
import { byId, control } from "./dom.js";
import { Matrix } from "./matrix.js";
import { Paper } from "./paper.js";
import { drawRegion } from "./region.js";
import { drawStorage } from "./storage.js";
import { Tape } from "./tape.js";
import { Transport } from "./transport.js";
import { showVerdict } from "./verdict.js";

/** @import { Show } from "./types.js" */

/** @param {string} text */
export function showAlert(text) {
  byId("alert").textContent = text;
  byId("alert").hidden = text === "";
}

/** The first screen: reader, program, matrix and paper, all at the tape's position. */
export class Room {
  constructor() {
    /** @type {{show: Show, chart: Chart, tape?: Tape, matrix?: Matrix} | undefined} */
    this.loaded = undefined;
    this.paper = new Paper();
    this.transport = new Transport(() => this.draw());
    this.cardShown = -1;
    this.pivotsShown = -1;
    byId("show-digits").addEventListener("change", () => this.draw());
    byId("verdict-word").addEventListener("click", () => byId("verdict").focus());
    new ResizeObserver(() => {
      this.pivotsShown = -1;
      this.draw();
    }).observe(byId("region"));
  }

  /**
   * @param {Show} show
   * @param {boolean} stayAtEnd whether a run that stood at its end is followed by one that does too
   */
  load(show, stayAtEnd) {
    const { run } = show;
    const before = this.loaded?.tape;
    const tape = run ? new Tape(run) : undefined;
    if (stayAtEnd && before?.position === before?.length) {
      tape?.windTo(tape.length);
    }
    byId("matrix").replaceChildren();
    this.loaded = { show, tape, chart: new Chart(show.listing), matrix: tape && new Matrix(tape, show.names) };
    this.cardShown = this.pivotsShown = -1;
    byId("program-title").textContent = show.title;
    byId("region").hidden = !run?.region;
    showAlert(show.refusal?.text ?? run?.cut ?? "");
    drawStorage(show.storage);
    showVerdict(run?.verdict, (step) => {
      this.transport.goTo(step + 1);
      window.scrollTo(0, 0);
      byId("step").focus();
    });
    this.paper.load(run?.paper ?? "");
    this.transport.load(tape);
  }

  draw() {
    if (!this.loaded) {
      return;
    }
    const { show, tape, chart, matrix } = this.loaded;
    byId("room").classList.toggle("wide", (tape?.run.columns ?? 0) > 4);
    byId("room").classList.toggle("in-full", control("show-digits").checked);
    this.feed(show, tape?.cardsRead ?? 0);
    narrate(show, tape);
    chart.light(tape?.step);
    matrix?.draw(show.listing[tape?.step?.s ?? 0].kind === "SET");
    this.paper.show(tape?.paper ?? "");
    if (tape?.run.region && tape.pivotsDone !== this.pivotsShown) {
      this.pivotsShown = tape.pivotsDone;
      drawRegion(tape.run.region, tape.pivotsDone, show.names);
    }
  }

  /**
   * @param {Show} show
   * @param {number} cardsRead
   */
  feed(show, cardsRead) {
    if (cardsRead === this.cardShown) {
      return;
    }
    const card = show.cards.at(Math.max(0, cardsRead - 1));
    const picture = drawCard(card?.text ?? "");
    picture.classList.toggle("feeding", cardsRead > Math.max(0, this.cardShown));
    this.cardShown = cardsRead;
    byId("reader-card").replaceChildren(picture);
    byId("reader-caption").textContent = cardsRead > 0 ? `${cardsRead} of ${show.cards.length}: ${card?.name}` : `${show.cards.length} in the hopper`;
  }
}

/**
 * @param {Show} show
 * @param {Tape | undefined} tape
 */
function narrate(show, tape) {
  const step = tape?.step;
  const statement = step && show.listing[step.s];
  const waiting = tape ? "The cards are in the hopper. Press Play, or step with the arrow keys." : "The deck cannot be run as it stands.";
  byId("statement").textContent = statement?.label ?? (tape ? "ready" : "halt");
  byId("sentence").textContent = statement?.words.map((words, n) => words + (step?.v?.[n] ?? "")).join("") ?? waiting;
  byId("branch").textContent = statement && step.b
    ? `${step.b.value} is ${["negative", "zero", "positive"][step.b.sign + 1]}: go to ${show.listing[statement.jumps[step.b.sign + 1]].label}.`
    : "";
}
