import { byId, control, html, opening } from "./dom.js";
import { ask, refuseIfLarge } from "./engine.js";
import { readLink, writeLink } from "./link.js";
import { showAlert, showEnding, showLesson } from "./placard.js";
import { Shelf } from "./shelf.js";
import { currentView, showView } from "./views.js";

/** @import { Room } from "./room.js" */
/** @import { Lesson, Note, Order, Show } from "./types.js" */

const typingPause = 200; // milliseconds without a key before the cards are run again

/** @param {unknown} error */
function reasonOf(error) {
  return error instanceof Error ? error.message : String(error);
}

/** @param {string} text what is being waited for, or nothing */
function showBusy(text) {
  byId("busy-text").textContent = text;
  byId("busy").hidden = text === "";
}

/** All that needs the engine: choosing, typing, loading and punching cards. A saved page has no desk. */
export class Desk {
  /** @param {Room} room */
  constructor(room) {
    this.room = room;
    this.examples = opening.groups.flatMap((group) => group.examples);
    this.order = this.examples[0].request;
    /** @type {Lesson | undefined} */
    this.lesson = undefined;
    this.shelf = new Shelf();
    this.pending = new AbortController();
    this.typing = 0;
    this.answered = false;
    this.fillMenus();
    this.listen();
    this.openLink();
  }

  fillMenus() {
    byId("example").append(...opening.groups.map(({ title, examples }) => {
      const group = html("optgroup", "", ...examples.map((example) => new Option(example.title, example.name)));
      group.setAttribute("label", title);
      return group;
    }));
    const lessons = opening.lessons.map(({ title }, n) => new Option(`${n + 1}. ${title}`, String(n)));
    byId("lesson").append(new Option("Choose a lesson", ""), ...lessons);
    byId("program").append(...opening.programs.map(({ name, title }) => new Option(title, name)));
  }

  listen() {
    /** @type {[string, string, () => void][]} */
    const listeners = [
      ["example", "change", () => this.chooseExample()],
      ["lesson", "change", () => this.chooseLesson()],
      ["deck", "input", () => this.editCards(control("deck").value)],
      ["keyboard", "input", () => this.edit({ keyboard: control("keyboard").value })],
      ["switches", "change", () => this.edit({ switches: this.room.keypunch.switchesOn })],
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
      const link = readLink();
      const lesson = opening.lessons.find(({ name }) => name === link.lesson);
      if (lesson) {
        this.openLesson(lesson, link.order);
      } else if (link.lesson && !link.order) {
        throw new Error(`This link asks for the lesson “${link.lesson}”, which is not in the Lesson menu.`);
      } else {
        this.open(link.order ?? this.order);
      }
    } catch (error) {
      this.room.clear();
      showAlert(reasonOf(error));
    }
  }

  /** @param {string | undefined} name */
  findExample(name) {
    return this.examples.find((example) => example.name === name);
  }

  chooseExample() {
    const choice = control("example").value;
    const order = this.findExample(choice)?.request ?? this.shelf.find(choice);
    if (!order) { // the visitor has no cards yet
      control("example").value = this.exampleOf(this.order)?.name ?? "";
      showView("bring");
      return;
    }
    this.open(order);
    if (currentView() === "bring") {
      showView("machine");
    }
  }

  chooseLesson() {
    const choice = control("lesson").value;
    if (choice === "") {
      this.setLesson(undefined);
      writeLink(this.order);
    } else {
      this.openLesson(opening.lessons[Number(choice)]);
    }
  }

  /**
   * @param {Lesson} lesson
   * @param {Order} [order] the cards, if they are not the lesson's own
   */
  async openLesson(lesson, order = this.findExample(lesson.example)?.request) {
    control("show-digits").checked = Boolean(lesson.digits);
    showView(lesson.view ?? "machine");
    if (order && await this.open(order, lesson)) {
      this.room.keypunch.select(lesson.caret ?? {});
    }
  }

  /** @param {Lesson | undefined} lesson */
  setLesson(lesson) {
    this.lesson = lesson;
    control("lesson").value = lesson ? String(opening.lessons.indexOf(lesson)) : "";
    showLesson(lesson);
  }

  /**
   * Puts other cards in the machine, and reports whether they were run.
   * @param {Order} order
   * @param {Lesson} [lesson]
   */
  open(order, lesson) {
    this.shelf.putBack();
    this.setOrder(order);
    this.room.clear();
    this.room.keypunch.set(order.deck, order);
    this.setLesson(lesson);
    byId("placard").scrollTop = 0;
    return this.run();
  }

  /**
   * An example's cards get its names, however they came. Any other cards are kept as the visitor's own.
   * @param {Order} order
   */
  setOrder(order) {
    const example = this.exampleOf(order);
    this.order = { ...order, legend: example?.request.legend ?? order.legend };
    this.shelf.update(example ? undefined : this.order);
    control("example").value = example?.name ?? "";
  }

  /**
   * An example's names, and the sign of its objective, are not carried over to a problem of another size.
   * @param {string} deck
   */
  editCards(deck) {
    const sizes = (/** @type {string} */ cards) => cards.split("\n", 1)[0].trim();
    const isBorrowed = this.isExampleLegend(this.order.legend);
    this.edit(isBorrowed && sizes(deck) !== sizes(this.order.deck) ? { deck, legend: "" } : { deck });
  }

  /** @param {Partial<Order>} change */
  edit(change) {
    this.setOrder({ ...this.order, ...change });
    this.pending.abort();
    clearTimeout(this.typing);
    this.typing = setTimeout(() => this.run(), typingPause);
  }

  editDimension() {
    const sides = [control("rows"), control("columns")];
    if (sides.every((side) => side.value !== "" && side.checkValidity())) {
      this.edit({ dimension: sides.map((side) => side.valueAsNumber).join("x") });
    }
  }

  /**
   * Asks the engine, with a sign of waiting. A new question takes the place of one that is unanswered.
   * @param {"run" | "load" | "punch"} route
   * @param {object} request
   * @returns {Promise<any>} the answer, or undefined if it is no longer wanted
   */
  async ask(route, request) {
    clearTimeout(this.typing);
    this.pending.abort();
    const { signal } = (this.pending = new AbortController());
    showBusy(opening.engine && !this.answered ? "Loading the emulator…" : "Running the cards…");
    try {
      return await ask(route, request, signal);
    } catch (error) {
      if (signal.aborted) {
        return undefined;
      }
      throw error;
    } finally {
      if (!signal.aborted) {
        this.answered = true;
        showBusy("");
      }
    }
  }

  /**
   * Two examples may have the same cards, and differ in a sense switch. Cards with other names are no example.
   * @param {Order} order
   */
  exampleOf({ deck, legend, switches = [] }) {
    const alike = this.examples.filter(({ request }) => request.deck === deck && this.isExampleLegend(legend));
    return alike.find(({ request }) => String(request.switches ?? []) === String(switches)) ?? alike.at(0);
  }

  /** @param {string} legend which may be empty, as that of most examples is */
  isExampleLegend(legend) {
    return this.examples.some(({ request }) => request.legend === legend);
  }

  async run() {
    const { order } = this;
    const example = this.exampleOf(order);
    writeLink(order, this.lesson?.name);
    showEnding(false);
    try {
      /** @type {Show | undefined} */
      const show = await this.ask("run", order);
      if (show) {
        this.order.compile = Boolean(show.job); // so that a slip in a job's source is pointed at, and not passed over
        this.showSettings(show);
        const text = this.lesson ? "" : example?.text ?? ""; // which might give a lesson's answer away
        this.room.load(show, { title: example?.title ?? "Your own cards", text });
      }
      return Boolean(show);
    } catch (error) {
      this.room.clear();
      showAlert(reasonOf(error));
      return false;
    }
  }

  /** @param {Show} show */
  showSettings(show) {
    byId("array-controls").hidden = Boolean(show.job);
    control("program").value = this.order.program || opening.programs[0].name;
    control("core").value = String(show.storage?.core ?? (this.order.core || 20000));
    if (!show.job) {
      [control("rows").value, control("columns").value] = show.dimension.split("x");
    }
  }

  /**
   * Turns a file into cards, and runs them. Any notes on the file are shown first.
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
      const { program, dimension, core } = this.order;
      const contents = { name: file.name, file: await base64(file), relax: control("relax").checked };
      /** @type {{request: Order, notes: Note[]} | undefined} */
      const loaded = await this.ask(route, { program, dimension, core, ...contents });
      if (!loaded) {
        return;
      }
      const notes = loaded.notes.map((note) => (note.line ? `line ${note.line}: ` : "") + note.text);
      message.className = "message";
      message.textContent = [`The cards of ${file.name} are in the reader.`, ...notes].join("\n");
      showView(notes.length === 0 ? "machine" : "bring");
      await this.open(loaded.request);
    } catch (error) {
      message.className = "message grave";
      message.textContent = reasonOf(error);
      showView("bring");
    } finally {
      control("file").value = ""; // so that the same file can be chosen again
    }
    message.scrollIntoView({ block: "nearest" });
  }
}

/** @param {File} file */
async function base64(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}
