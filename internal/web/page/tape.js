/** @import { Run, Write } from "./types.js" */

/** A recorded run, wound to some position. The position is the number of steps that have been carried out. */
export class Tape {
  /** @param {Run} run */
  constructor(run) {
    this.run = run;
    /** The positions that the Pivot buttons stop at. In a run without pivots they are the steps that wrote. */
    this.stops = run.rows > 0
      ? run.pivots.map((pivot) => pivot.end)
      : run.steps.flatMap((step, index) => (step.p ? [index + 1] : []));
    this.rewind();
  }

  position = 0;
  /** @type {(Write & {at: number})[]} the last write to each element of the matrix, row by row */
  elements = [];
  /** @type {Record<number, string>} the value in each slot of a job's variables */
  memory = {};
  /** @type {number[][] | undefined} */
  labels = undefined;
  written = 0;
  cardsRead = 0;
  elapsed = { processor: 0, devices: 0 };

  rewind() {
    this.position = this.written = this.cardsRead = 0;
    this.elements = [];
    this.memory = {};
    this.labels = undefined;
    this.elapsed = { processor: 0, devices: 0 };
  }

  get length() {
    return this.run.steps.length;
  }

  get atEnd() {
    return this.position === this.length;
  }

  /** The step that was just carried out. */
  get step() {
    return this.position > 0 ? this.run.steps[this.position - 1] : undefined;
  }

  get pivotsDone() {
    const next = this.run.pivots.findIndex((pivot) => pivot.end > this.position);
    return next < 0 ? this.run.pivots.length : next;
  }

  /** The pivot that the step belongs to. */
  get pivot() {
    return this.run.pivots.find((pivot) => pivot.begin < this.position && this.position <= pivot.end);
  }

  /** How much of the paper is printed. At the end it is all there, even if the steps were cut short. */
  get printed() {
    return this.atEnd ? this.run.paper.length : this.written;
  }

  /** The 1620's time so far. At the end it is likewise that of the whole run. */
  get time() {
    return this.atEnd ? this.run.time : this.elapsed;
  }

  /** @param {number} position */
  windTo(position) {
    const target = Math.max(0, Math.min(this.length, position));
    if (target < this.position) {
      this.rewind();
    }
    for (; this.position < target; this.position++) {
      const step = this.run.steps[this.position];
      for (const write of step.w ?? []) {
        this.elements[write.i * this.run.columns + write.j] = { ...write, at: this.position };
      }
      Object.assign(this.memory, step.m);
      this.labels = step.l ?? this.labels;
      this.written = step.p ?? this.written;
      this.cardsRead = step.c ?? this.cardsRead;
      this.elapsed.processor += step.t ?? 0;
      this.elapsed.devices += step.d ?? 0;
    }
  }

  nextStop() {
    return this.stops.find((stop) => stop > this.position) ?? this.length;
  }

  previousStop() {
    return this.stops.findLast((stop) => stop < this.position) ?? 0;
  }

  /**
   * Returns what an element would be in exact fractions.
   * Within a pivot, an element that has been rewritten already belongs to the next table.
   * @param {Write & {at: number}} element
   */
  exact(element) {
    const pivot = this.pivot;
    const ahead = pivot && this.position < pivot.end && element.at >= pivot.begin;
    return this.run.exact[this.pivotsDone + (ahead ? 1 : 0)]?.[element.i][element.j];
  }
}
