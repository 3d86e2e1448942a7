import { ask, refuseIfLarge } from "./engine.js";
import { byId, control, opening } from "./dom.js";
import { readLink, writeLink } from "./link.js";
import { showAlert } from "./room.js";

/** @import { Keypunch } from "./keypunch.js" */
/** @import { Room } from "./room.js" */
/** @import { Note, Order, Show } from "./types.js" */

/** @param {unknown} error */
function reasonOf(error) {
  return error instanceof Error ? error.message : String(error);
}

/** All that needs the command: choosing, typing, loading and punching decks. */
export class Desk {
  /**
   * @param {Room} room
   * @param {Keypunch} keypunch
   */
  constructor(room, keypunch) {
    this.room = room;
    this.keypunch = keypunch;
    this.order = opening.examples[0].request;
    this.pending = new AbortController();
    this.typing = 0;
    byId("example").append(new Option("your own", ""), ...opening.examples.map(({ name, text }) => new Option(`${name}: ${text}`, name)));
    byId("lesson").append(new Option("none", ""), ...opening.lessons.map(({ title }, n) => new Option(`${n + 1}. ${title}`, String(n))));
    byId("program").append(...opening.programs.map(({ name, text }) => new Option(text, name)));
    this.listen();
    this.openLink();
  }

  listen() {
    /** @type {[string, string, () => void][]} */
    const listeners = [
      ["example", "change", () => this.chooseExample()],
      ["lesson", "change", () => this.chooseLesson()],
      ["to-desk", "click", () => this.visitKeypunch()],
      ["deck", "input", () => this.edit({ deck: control("deck").value })],
      ["program", "change", () => this.edit({ program: control("program").value, dimension: "" })],
      ["core", "change", () => this.edit({ core: Number(control("core").value) })],
      ["rows", "input", () => this.editDimension()],
      ["columns", "input", () => this.editDimension()],
      ["punch", "click", () => this.bring("punch", new File([control("model").value], "model"))],
      ["file", "change", () => this.bring("load", control("file").files?.[0])],
    ];
    for (const [id, event, listener] of listeners) {
      byId(id).addEventListener(event, listener);
    }
    window.addEventListener("hashchange", () => this.openLink());
    window.addEventListener("dragover", (event) => event.preventDefault());
    window.addEventListener("drop", (event) => {
      if (event.dataTransfer?.files.length) {
        event.preventDefault();
        this.bring("load", event.dataTransfer.files[0]);
      }
    });
  }

  openLink() {
    try {
      this.open(readLink() ?? this.order);
    } catch (error) {
      showAlert(reasonOf(error));
    }
  }

  chooseExample() {
    const example = opening.examples.find(({ name }) => name === control("example").value);
    if (example) {
      this.open(example.request);
    } else {
      this.visitKeypunch();
    }
  }

  chooseLesson() {
    const choice = control("lesson").value;
    const lesson = choice === "" ? undefined : opening.lessons[Number(choice)];
    const example = opening.examples.find(({ name }) => name === lesson?.example);
    if (lesson && example) {
      this.open(example.request);
      control("lesson").value = choice;
      byId("lesson-title").textContent = `${lesson.title}.`;
      byId("lesson-question").textContent = lesson.question;
      byId("lesson-answer").textContent = lesson.answer;
      byId("lesson-details").removeAttribute("open");
    }
    byId("lesson-panel").hidden = !lesson;
  }

  visitKeypunch() {
    byId("keypunch").scrollIntoView();
    byId("deck").focus({ preventScroll: true });
  }

  /** @param {Order} order */
  open(order) {
    this.order = order;
    control("lesson").value = "";
    byId("lesson-panel").hidden = true;
    this.keypunch.setText(order.deck);
    return this.run(false);
  }

  /** @param {Partial<Order>} change */
  edit(change) {
    this.order = { ...this.order, ...change };
    clearTimeout(this.typing);
    this.typing = setTimeout(() => this.run(true), 200);
  }

  editDimension() {
    const sides = [control("rows"), control("columns")];
    if (sides.every((side) => side.value !== "" && side.checkValidity())) {
      this.edit({ dimension: sides.map((side) => side.valueAsNumber).join("x") });
    }
  }

  /** @param {boolean} edited */
  async run(edited) {
    const { order } = this;
    clearTimeout(this.typing);
    this.pending.abort();
    const { signal } = (this.pending = new AbortController());
    writeLink(order);
    control("example").value = opening.examples.find(({ request }) => request.deck === order.deck)?.name ?? "";
    try {
      /** @type {Show} */
      const show = await ask("run", order, signal);
      if (order === this.order) { // not typed on since
        control("program").value = order.program || opening.programs[0].name;
        control("core").value = String(show.storage.core);
        [control("rows").value, control("columns").value] = show.dimension.split("x");
      }
      byId("progress").hidden = true;
      this.room.load(show, edited);
      this.keypunch.mark(show);
    } catch (error) {
      if (!signal.aborted) {
        showAlert(reasonOf(error));
      }
    }
  }

  /**
   * @param {"load" | "punch"} route
   * @param {File | undefined} file
   */
  async bring(route, file) {
    const message = byId("desk-message");
    if (!file) {
      return;
    }
    try {
      refuseIfLarge(file);
      const bytes = Array.from(new Uint8Array(await file.arrayBuffer()), (byte) => String.fromCharCode(byte));
      /** @type {{request: Order, notes: Note[]}} */
      const { request, notes } = await ask(route, { ...this.order, deck: "", name: file.name, file: btoa(bytes.join("")), relax: control("relax").checked }, new AbortController().signal);
      message.className = "message";
      message.textContent = [`The cards of ${file.name} are in the hopper.`, ...notes.map((note) => (note.line ? `line ${note.line}: ` : "") + note.text)].join("\n");
      await this.open(request);
      if (notes.length === 0) {
        window.scrollTo(0, 0);
        return;
      }
    } catch (error) {
      message.className = "message grave";
      message.textContent = reasonOf(error);
    } finally {
      control("file").value = ""; // so that the same file can be chosen again
    }
    message.scrollIntoView({ block: "center" });
  }
}
