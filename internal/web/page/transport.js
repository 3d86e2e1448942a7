import { byId, control, grouped } from "./dom.js";

/** @import { Tape } from "./tape.js" */

/** The controls: play, step, the timeline and their keys. */
export class Transport {
  /** @param {() => void} draw shows the tape's position */
  constructor(draw) {
    this.draw = draw;
    /** @type {Tape | undefined} */
    this.tape = undefined;
    this.frame = 0;
    /** @type {Record<string, (tape: Tape) => number>} */
    this.moves = {
      "to-start": () => 0,
      "pivot-back": (tape) => tape.nextPivot(-1),
      "step-back": (tape) => tape.position - 1,
      step: (tape) => tape.position + 1,
      pivot: (tape) => tape.nextPivot(1),
      "to-end": (tape) => tape.length,
    };
    for (const id of Object.keys(this.moves)) {
      byId(id).addEventListener("click", () => this.move(id));
    }
    byId("play").addEventListener("click", () => this.toggle());
    byId("timeline").addEventListener("input", () => this.goTo(control("timeline").valueAsNumber));
    document.addEventListener("keydown", (event) => this.key(event));
  }

  /** @param {Tape | undefined} tape */
  load(tape) {
    this.tape = tape;
    control("timeline").max = String(tape?.length ?? 0);
    for (const id of [...Object.keys(this.moves), "play", "timeline"]) {
      control(id).disabled = !tape;
    }
    this.goTo(tape?.position ?? 0);
  }

  /** @param {string} id */
  move(id) {
    if (this.tape) {
      this.goTo(this.moves[id](this.tape));
    }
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
    this.frame = frame;
    byId("play").textContent = frame ? "Pause" : "Play";
    byId("narration").setAttribute("aria-live", frame ? "off" : "polite");
  }

  toggle() {
    const { tape } = this;
    if (!tape || this.frame) {
      this.setFrame(0);
      return;
    }
    if (tape.position === tape.length) {
      this.wind(0);
    }
    let last = performance.now();
    let due = 1;
    const tick = () => {
      const perSecond = 2.5 ** control("speed").valueAsNumber / 3;
      const now = performance.now();
      due += (Math.min(now - last, 250) / 1000) * perSecond; // a tab that was hidden does not catch up
      last = now;
      if (due >= 1) {
        this.wind(tape.position + Math.floor(due));
        due %= 1;
      }
      this.setFrame(tape.position < tape.length ? requestAnimationFrame(tick) : 0);
    };
    tick();
  }

  /** @param {KeyboardEvent} event */
  key(event) {
    const target = /** @type {Element} */ (event.target);
    const ownKeys = event.key === " " ? "textarea, input:not([type=range]), select, button, summary" : "textarea, input:not([type=checkbox]), select";
    if (event.ctrlKey || event.metaKey || event.altKey || target.matches(ownKeys)) {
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
      "+": () => control("speed").stepUp(),
      "-": () => control("speed").stepDown(),
    };
    const action = actions[event.key];
    if (action) {
      event.preventDefault();
      action();
    }
  }
}
