import { byId, html, reveal } from "./dom.js";

/** @import { Tape } from "./tape.js" */
/** @import { Job, Statement } from "./types.js" */

/** A job's source cards, with the current statement lit. It takes the flow chart's place. */
export class Source {
  /**
   * @param {Job} job
   * @param {Statement[]} listing
   */
  constructor(job, listing) {
    this.listing = listing;
    /** @type {Element[]} */
    this.lit = [];
    this.rows = new Map(job.source.map(({ line, text, name }) => {
      const row = name === "source"
        ? html("div", "", html("span", "", text.slice(0, 6).padEnd(6)), text.slice(6, 72))
        : html("div", "comment", text || " ");
      row.classList.toggle("refused", job.errors.some((error) => error.line === line));
      return [line, row];
    }));
    const cards = html("div", "source", ...this.rows.values());
    const widest = job.source.reduce((most, { text }) => Math.max(most, text.slice(0, 72).trimEnd().length), 40);
    cards.style.setProperty("--characters", String(widest + 1));
    byId("chart").replaceChildren(cards);
    byId("chart").scrollTo(0, 0);
  }

  /** @param {Tape | undefined} tape */
  light(tape) {
    for (const row of this.lit) {
      row.classList.remove("now", "next");
    }
    const statement = tape?.step && this.listing[tape.step.s];
    const jumped = statement?.kind === "IF" || statement?.kind === "GO TO";
    const following = jumped ? tape?.run.steps[tape.position] : undefined;
    const now = this.rowsOf(statement);
    const next = this.rowsOf(following && this.listing[following.s]);
    now.forEach((row) => row.classList.add("now"));
    next.forEach((row) => row.classList.add("next"));
    this.lit = [...now, ...next];
    byId("chart-part").textContent = `FORTRAN II, one card to a line${statement ? `: ${statement.part}` : ""}`;
    if (now.length > 0) {
      reveal(byId("chart"), now[0]);
    }
  }

  /** @param {Statement | undefined} statement */
  rowsOf(statement) {
    return (statement?.lines ?? []).flatMap((line) => this.rows.get(line) ?? []);
  }
}
