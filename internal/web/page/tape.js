/** @import { Run, Write } from "./types.js" */

/** A recorded run, wound to some position: the number of steps that have been carried out. */
export class Tape {
  /** @param {Run} run */
  constructor(run) {
    this.run = run;
    this.position = 0;
    /** @type {(Write & {at: number})[]} each element's last write, row by row */
    this.elements = [];
    /** @type {number[][] | undefined} */
    this.labels = undefined;
    this.printed = 0;
    this.cardsRead = 0;
  }

  get length() {
    return this.run.steps.length;
  }

  /** The step just carried out. */
  get step() {
    return this.position > 0 ? this.run.steps[this.position - 1] : undefined;
  }

  get pivotsDone() {
    return this.run.pivots.filter((pivot) => pivot.end <= this.position).length;
  }

  /** The pivot that the step belongs to. */
  get pivot() {
    return this.run.pivots.find((pivot) => pivot.begin < this.position && this.position <= pivot.end);
  }

  /** At the end there is all of the paper, even if the steps were cut short. */
  get paper() {
    return this.position === this.length ? this.run.paper : this.run.paper.slice(0, this.printed);
  }

  /** @param {number} position */
  windTo(position) {
    const target = Math.max(0, Math.min(this.length, position));
    if (target < this.position) {
      Object.assign(this, new Tape(this.run));
    }
    for (; this.position < target; this.position++) {
      const step = this.run.steps[this.position];
      for (const write of step.w ?? []) {
        this.elements[write.i * this.run.columns + write.j] = { ...write, at: this.position };
      }
      this.labels = step.l ?? this.labels;
      this.printed = step.p ?? this.printed;
      this.cardsRead = step.c ?? this.cardsRead;
    }
  }

  /**
   * Returns the position at the end of the next pivot, or of the one before.
   * @param {number} direction
   */
  nextPivot(direction) {
    const ends = this.run.pivots.map((pivot) => pivot.end);
    return direction > 0
      ? (ends.find((end) => end > this.position) ?? this.length)
      : (ends.findLast((end) => end < this.position) ?? 0);
  }

  /**
   * Returns what an element would be in fractions. Within a pivot, one that has been rewritten is a table ahead.
   * @param {Write & {at: number}} element
   */
  exact(element) {
    const pivot = this.pivot;
    const ahead = pivot && this.position < pivot.end && element.at >= pivot.begin;
    return this.run.exact[this.pivotsDone + (ahead ? 1 : 0)]?.[element.i][element.j];
  }
}
