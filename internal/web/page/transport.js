import { byId, control, grouped } from "./dom.js";
import { paceOf } from "./pace.js";
import { showView } from "./views.js";

/** @import { Tape } from "./tape.js" */

/** @type {Record<string, (tape: Tape) => number>} where each button goes */
const moves = {
  "to-start": () => 0,
  "pivot-back": (tape) => tape.previousStop(),
  "step-back": (tape) => tape.position - 1,
  step: (tape) => tape.position + 1,
  pivot: (tape) => tape.nextStop(),
  "to-end": (tape) => tape.length,
};

/** The controls: play, step, the timeline, and their keys. */
export class Transport {
  /** @param {() => void} draw shows the tape's position */
  constructor(draw) {
    this.draw = draw;
    /** @type {Tape | undefined} */
    this.tape = undefined;
    this.frame = 0;
    /** Whether the focus was last moved by a pointer, and not by Tab. */
    this.pointed = false;
    for (const id of Object.keys(moves)) {
      byId(id).addEventListener("click", () => this.move(id));
    }
    byId("play").addEventListener("click", () => this.toggle());
    byId("start").addEventListener("click", () => this.toggle());
    byId("speed").addEventListener("change", () => this.changeSpeed(0));
    byId("timeline").addEventListener("input", () => this.goTo(control("timeline").valueAsNumber));
    document.addEventListener("pointerdown", () => (this.pointed = true));
    document.addEventListener("keydown", (event) => this.key(event));
  }

  /** @param {Tape | undefined} tape */
  load(tape) {
    this.tape = tape;
    control("timeline").max = String(tape?.length ?? 0);
    for (const id of [...Object.keys(moves), "play", "start", "timeline"]) {
      control(id).disabled = !tape;
    }
    if (tape) {
      const stop = tape.run.rows > 0 ? "Pivot" : "Output";
      byId("pivot-back").textContent = `« ${stop}`;
      byId("pivot").textContent = `${stop} »`;
    }
    this.goTo(tape?.position ?? 0);
  }

  /** @param {string} id */
  move(id) {
    if (!this.tape) {
      return;
    }
    if (id !== "to-end") { // the end is worth seeing beside the keypunch too
      showView("machine");
    }
    this.goTo(moves[id](this.tape));
  }

  /** @param {number} position */
  goTo(position) {
    this.setFrame(0);
    this.wind(position);
  }

  /** @param {number} position */
  wind(position) {
    const { tape } = this;
    tape?.windTo(position);
    const where = tape ? `step ${grouped(tape.position)} of ${grouped(tape.length)}` : "";
    control("timeline").valueAsNumber = tape?.position ?? 0;
    byId("timeline").setAttribute("aria-valuetext", where);
    byId("position").textContent = where;
    this.draw();
  }

  /** @param {number} frame the animation frame that is awaited, or 0 to pause */
  setFrame(frame) {
    cancelAnimationFrame(this.frame);
    if (Boolean(frame) !== Boolean(this.frame) || !frame) {
      byId("play").textContent = frame ? "Pause" : "Play";
      byId("start").textContent = frame ? "Pause" : "Run the cards";
      byId("narration").setAttribute("aria-live", frame ? "off" : "polite");
    }
    this.frame = frame;
  }

  toggle() {
    const { tape } = this;
    if (!tape || this.frame) {
      this.setFrame(0);
      return;
    }
    showView("machine");
    this.wind(tape.atEnd ? 1 : tape.position + 1);
    this.play(tape);
  }

  /** @param {Tape} tape */
  play(tape) {
    const pace = paceOf(control("speed").value, tape.run);
    let [last, seconds] = [performance.now(), 0];
    const tick = () => {
      const now = performance.now();
      seconds += Math.min(now - last, 1000) / 1000; // a tab that was hidden does not catch up
      last = now;
      let position = tape.position;
      while (position < tape.length && seconds >= pace(position)) {
        seconds -= pace(position++);
      }
      if (position > tape.position) {
        this.wind(position);
      }
      this.setFrame(tape.atEnd ? 0 : requestAnimationFrame(tick));
    };
    tick();
  }

  /** @param {number} by how many places to move in the Speed menu */
  changeSpeed(by) {
    const menu = /** @type {HTMLSelectElement} */ (byId("speed"));
    menu.selectedIndex = Math.max(0, Math.min(menu.length - 1, menu.selectedIndex + by));
    if (this.tape && this.frame) {
      this.play(this.tape);
    }
  }

  /** @param {KeyboardEvent} event */
  key(event) {
    this.pointed &&= event.key !== "Tab";
    // Space works a control that was reached by the keyboard, but plays after a click on one.
    const keepsSpace = this.pointed ? "textarea" : "textarea, input:not([type=range]), select, button, summary";
    // A menu of the header leaves the left and right arrows, so that they step once a lesson is chosen.
    const keepsKey = event.key === " " ? keepsSpace : "textarea, input[type=number], .page select";
    const target = /** @type {Element} */ (event.target);
    if (event.ctrlKey || event.metaKey || event.altKey || target.matches(keepsKey)) {
      return;
    }
    const unit = event.shiftKey ? "pivot" : "step";
    /** @type {Record<string, (() => void) | undefined>} */
    const actions = {
      " ": () => this.toggle(),
      ArrowRight: () => this.move(unit),
      ArrowLeft: () => this.move(`${unit}-back`),
      Home: () => this.move("to-start"),
      End: () => this.move("to-end"),
      "+": () => this.changeSpeed(1),
      "-": () => this.changeSpeed(-1),
    };
    const action = actions[event.key];
    if (action) {
      event.preventDefault();
      action();
    }
  }
}
