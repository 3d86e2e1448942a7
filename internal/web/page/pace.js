/** @import { Run } from "./types.js" */

/** @typedef {(index: number) => number} Pace returns how many seconds to wait before a step */

// A tour's seconds: from one pivot to the next, on each chosen pivot, on reading all the cards, and in all.
const tourSeconds = { search: 1.6, pivot: 1.3, cards: 1.6, pivots: 60, job: 20 };

/**
 * Returns the pace for a choice of the Speed menu.
 * @param {string} speed
 * @param {Run} run
 * @returns {Pace}
 */
export function paceOf(speed, run) {
  const { steps } = run;
  switch (speed) {
    case "slow":
      return () => 1.5;
    case "1620":
      return (index) => ((steps[index].t ?? 0) + (steps[index].d ?? 0)) / 1e6;
    case "fast":
      return () => Math.min(0.02, 3 / steps.length);
    default:
      return run.rows > 0 ? pivotTour(run) : () => Math.min(0.4, tourSeconds.job / steps.length);
  }
}

/**
 * Gives the same time to each pivot, however large the matrix, and lingers on the cards and on each choice of a pivot.
 * @param {Run} run
 * @returns {Pace}
 */
function pivotTour({ steps, pivots }) {
  const waits = new Float64Array(steps.length);
  const haste = Math.min(1, tourSeconds.pivots / (pivots.length * (tourSeconds.search + tourSeconds.pivot)));
  let from = 0;
  for (const to of [...pivots.map((pivot) => pivot.begin + 1), steps.length]) {
    waits.fill((haste * tourSeconds.search) / (to - from), from, to);
    waits[from] += from > 0 ? haste * tourSeconds.pivot : 0;
    from = to;
  }
  const reads = steps.filter((step) => step.c).length;
  return (index) => waits[index] + (steps[index - 1]?.c ? tourSeconds.cards / reads : 0);
}
