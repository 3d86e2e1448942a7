import { byId, control } from "./dom.js";

/** The continuous paper. Saving and printing give the whole of it, wherever the run stands. */
export class Paper {
  constructor() {
    this.whole = "";
    this.shown = "";
    byId("save-paper").addEventListener("click", () => this.save());
    byId("print-paper").addEventListener("click", () => window.print());
    window.addEventListener("beforeprint", () => {
      byId("printed-paper").textContent = this.whole;
    });
  }

  /** @param {string} whole */
  load(whole) {
    this.whole = whole;
    const widest = whole.split("\n").reduce((most, line) => Math.max(most, line.length), 46);
    byId("paper").style.setProperty("--characters", String(widest));
    control("save-paper").disabled = control("print-paper").disabled = whole === "";
    this.show("");
  }

  /** @param {string} text */
  show(text) {
    if (text !== this.shown) {
      this.shown = byId("paper").textContent = text;
      byId("paper-roll").scrollTop = byId("paper-roll").scrollHeight;
    }
  }

  save() {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([this.whole], { type: "text/plain" }));
    link.download = "printout.txt";
    link.click();
    URL.revokeObjectURL(link.href);
  }
}
