// The placard beside the machine says what is about to happen, states the problem, and at the end gives the answer.

import { roughly } from "./clock.js";
import { button, byId, counted, html, opening } from "./dom.js";

/** @import { Lesson, Run, Section, Show, Verdict } from "./types.js" */

/** @type {Record<string, string | undefined>} */
const verdictWords = {
  agrees: "Yes",
  "wrong-outcome": "No",
  "wrong-optimum": "No",
  endless: "No answer",
};

/** @param {...(Node | string)} parts nothing, to take the alert away */
export function showAlert(...parts) {
  byId("alert").replaceChildren(...parts);
  byId("alert").hidden = parts.length === 0;
  if (parts.length > 0) {
    byId("placard").scrollTop = 0;
  }
}

/** @param {Lesson | undefined} lesson */
export function showLesson(lesson) {
  byId("lesson-panel").hidden = !lesson;
  byId("intro").hidden = Boolean(lesson);
  if (lesson) {
    byId("lesson-title").textContent = lesson.title;
    byId("lesson-question").replaceChildren(...lesson.question.map((paragraph) => html("p", "", paragraph)));
    byId("lesson-answer").textContent = lesson.answer;
    byId("lesson-details").removeAttribute("open");
  }
}

/**
 * The answer takes the introduction's place, but stands below a lesson.
 * @param {boolean} shown
 */
export function showEnding(shown) {
  if (byId("ending").hidden === shown) {
    byId("ending").hidden = !shown;
    byId("intro").hidden = shown || !byId("lesson-panel").hidden;
  }
}

/**
 * @param {Show | undefined} show
 * @param {string} about what the menu says of a job, if it is an example
 * @param {(step: number) => void} goTo
 */
export function fillPlacard(show, about, goTo) {
  showEnding(false);
  byId("problem").hidden = !show?.problem && !show?.job && !about;
  if (!show) {
    return;
  }
  byId("intro-task").textContent = show.job
    ? "Here it is about to run one such program, statement by statement."
    : `Here it is about to run a program of ${show.year} for linear programming, ` +
      "which finds the best plan that a set of limits allows.";
  fillProblem(show, about);
  if (show.run) {
    fillAnswer(show.run, Boolean(show.problem));
    fillVerdict(show.run.verdict, goTo);
    qualifyVerdict(show);
  }
}

/**
 * @param {Show} show
 * @param {string} about
 */
function fillProblem({ problem, job, cards }, about) {
  byId("problem-title").textContent = problem ? "The problem" : job ? "The job" : "The cards";
  byId("problem-algebra").hidden = !problem;
  if (problem) {
    byId("problem-words").textContent = `${about} ${problem.words}`;
    byId("problem-algebra").replaceChildren(...[problem.objective, ...problem.constraints].map(algebra));
  } else if (job) {
    const data = cards.length > 0 ? `${counted(cards.length, "card")} of data` : "no data";
    byId("problem-words").textContent = `${about} The job has ${counted(job.source.length, "card")} of program ` +
      `and ${data}.${opening.saved ? "" : " You can change the cards at the keypunch."}`;
  } else {
    byId("problem-words").textContent = about;
  }
}

/**
 * Sets a line like "2 x1 - x2 <= 24" with subscripts and proper signs. A name before the colon is left alone.
 * @param {string} line
 */
function algebra(line) {
  const start = line.lastIndexOf(":") + 1;
  const signed = line.slice(start).replace("<=", "≤").replace(">=", "≥").replaceAll("-", "−")
    .replace(/([\d+−≤≥]) (?=[\dx])/g, "$1\u00a0"); // a term is not broken at the end of a line
  const pieces = signed.split(/\bx(−?\d+)/).map((piece, n) =>
    (n % 2 === 0 ? piece : html("span", "", html("i", "", "x"), html("sub", "", piece))));
  return html("p", "", line.slice(0, start), ...pieces);
}

/**
 * @param {Run} run
 * @param {boolean} isProblem
 */
function fillAnswer({ answer, time }, isProblem) {
  const section = (/** @type {Section} */ { title, lines }) =>
    [html("p", "", `${title}:`), html("ul", "", ...lines.map((line) => html("li", "", line)))];
  const sections = answer.sections ?? [];
  const [plan] = sections;
  byId("ending-title").textContent = isProblem ? "What the run found" : "The end of the run";
  byId("answer").textContent = answer.headline;
  byId("answer-plan").replaceChildren(answer.paper, ...(plan ? section(withoutZeros(plan)) : []));
  byId("answer-more").replaceChildren(...sections.flatMap(section));
  byId("answer-details").hidden = !plan;
  byId("answer-time").textContent = `A 1620 would have computed for ${roughly(time.processor)}.`;
}

/**
 * Shortens a long plan to the activities that it uses.
 * @param {Section} plan
 * @returns {Section}
 */
function withoutZeros(plan) {
  const maxLinesInFull = 4;
  const used = plan.lines.filter((line) => !line.endsWith(": 0"));
  if (plan.lines.length <= maxLinesInFull || used.length >= plan.lines.length - 1) {
    return plan;
  }
  return { ...plan, lines: [...used, `every ${used.length > 0 ? "other " : ""}activity: 0`] };
}

/**
 * A right calculation is not a right answer if a card is mispunched, so notes on the cards take the green away.
 * @param {Show} show
 */
function qualifyVerdict({ run, notes, cards }) {
  const doubts = notes.filter(({ line }) => cards.some((card) => card.line === line)).length;
  const isDoubted = run?.verdict?.word === "agrees" && doubts > 0;
  byId("verdict-word").classList.toggle("doubted", isDoubted);
  byId("verdict-doubt").hidden = !isDoubted;
  if (isDoubted) {
    byId("verdict-word").textContent = "Yes, for the cards as punched";
    byId("verdict-doubt").textContent =
      `The cards may not say what was meant: the keypunch has ${counted(doubts, "note")} on them.`;
  }
}

/**
 * @param {Verdict | null} verdict
 * @param {(step: number) => void} goTo
 */
function fillVerdict(verdict, goTo) {
  byId("verdict").hidden = !verdict;
  byId("verdict-word").textContent = verdictWords[verdict?.word ?? ""] ?? "Not checked";
  byId("verdict-word").classList.toggle("agrees", verdict?.word === "agrees");
  byId("verdict-summary").textContent = verdict?.summary ?? "";
  byId("verdict-answer").textContent = verdict?.answer ?? "";
  byId("verdict-details").hidden = !verdict?.answer;
  byId("causes").replaceChildren(...(verdict?.causes ?? []).map((cause, n) =>
    html("li", "grave", html("strong", "", n === 0 ? "Cause: " : "Then: "), `${cause.text} `,
      cause.step < 0 ? "" : button("Go to that step", () => goTo(cause.step)))));
}
