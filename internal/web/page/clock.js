import { byId, counted } from "./dom.js";

/** @import { Time } from "./types.js" */

/**
 * Returns minutes, seconds and tenths, like "0:15.3", or from an hour on "1h 06m".
 * @param {number} microseconds
 */
function clockFace(microseconds) {
  const tenths = Math.round(microseconds / 1e5);
  const minutes = Math.floor(tenths / 600);
  if (minutes >= 60) {
    return `${Math.floor(minutes / 60)}h ${String(minutes % 60).padStart(2, "0")}m`;
  }
  return `${minutes}:${((tenths % 600) / 10).toFixed(1).padStart(4, "0")}`;
}

/**
 * Returns a time in words, rounded as befits an estimate.
 * @param {number} microseconds
 */
export function roughly(microseconds) {
  const seconds = microseconds / 1e6;
  if (seconds < 0.75) {
    return "less than a second";
  }
  if (seconds < 100) {
    return `about ${counted(Math.round(seconds), "second")}`;
  }
  const minutes = seconds / 60;
  return `about ${minutes < 100 ? counted(Math.round(minutes), "minute") : counted(Math.round(minutes / 60), "hour")}`;
}

/** @param {Time} time */
export function drawClock({ processor, devices }) {
  byId("clock-time").textContent = clockFace(processor);
  byId("clock-devices").textContent = `and ${clockFace(devices)} for cards and paper`;
}
