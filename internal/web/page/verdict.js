import { button, byId, html } from "./dom.js";

/**
 * Shows the verdict of lp68 check.
 * @param {import("./types.js").Verdict | undefined} verdict
 * @param {(step: number) => void} goTo
 */
export function showVerdict(verdict, goTo) {
  byId("verdict-word").textContent = verdict ? `Verdict: ${verdict.word}` : "Refused";
  byId("verdict-word").classList.toggle("agrees", verdict?.word === "agrees");
  byId("verdict-summary").textContent = verdict?.summary ?? "The deck cannot be run, so there is no verdict.";
  byId("verdict-answer").textContent = verdict?.answer ?? "";
  byId("verdict-details").hidden = !verdict?.answer;
  byId("causes").replaceChildren(...(verdict?.causes ?? []).map((cause, n) =>
    html("li", "grave", html("strong", "", n === 0 ? "Cause: " : "Then: "), `${cause.text} `,
      cause.step < 0 ? "" : button("Go to that step", () => goTo(cause.step)))));
}
