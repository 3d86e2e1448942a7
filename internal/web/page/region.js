import { byId, svg } from "./dom.js";

/** @import { Pair, Region } from "./types.js" */

/**
 * Draws the feasible region, and the path of the pivots so far.
 * @param {Region} region
 * @param {number} pivots
 * @param {Record<number, string>} names
 */
export function drawRegion(region, pivots, names) {
  const pane = byId("region");
  const [width, height, margin] = [pane.clientWidth, pane.clientHeight, 20];
  const share = (/** @type {Pair} */ p, /** @type {number} */ axis) => (p[axis] - region.low[axis]) / (region.high[axis] - region.low[axis]);
  const place = (/** @type {Pair} */ p) => ({ x: margin + share(p, 0) * (width - 2 * margin), y: height - margin - share(p, 1) * (height - 2 * margin) });
  const points = (/** @type {Pair[]} */ list) => list.map(place).map(({ x, y }) => `${x},${y}`).join(" ");
  const axisName = (/** @type {number} */ axis) => (names[region.axes[axis]] ?? `activity ${region.axes[axis]}`).slice(0, 24);
  const path = region.path.slice(0, pivots + 1);
  const here = path[path.length - 1];
  const levels = `(${here.map((level) => Number(level.toPrecision(6))).join(", ")})`;
  const [origin, now] = [place([0, 0]), place(here)];
  const title = region.corners.length > 0 ? "The feasible region" : "Nothing is feasible";

  pane.replaceChildren(svg("svg", { role: "img", "aria-label": `${title}. The run stands at ${levels}.` },
    svg("polygon", { class: "feasible", points: points(region.corners) }),
    ...region.lines.map((line) => svg("polyline", { class: "boundary", points: points(line.ends) })),
    svg("polyline", { class: "axis", points: points([[0, region.high[1]], [0, region.low[1]]]) }),
    svg("polyline", { class: "axis", points: points([[region.low[0], 0], [region.high[0], 0]]) }),
    svg("polyline", { class: "path", points: points(path) }),
    ...path.map(place).map(({ x, y }) => svg("circle", { cx: x, cy: y, r: 4 })),
    svg("circle", { class: "now", cx: now.x, cy: now.y, r: 7 }),
    ...region.lines.map(({ label, ends }, n) => {
      const [a, b] = ends.map(place).sort((p, q) => p.y - q.y);
      const along = 0.12 + 0.07 * (n % 3);
      return svg("text", { x: a.x + (b.x - a.x) * along + 3, y: a.y + (b.y - a.y) * along }, String(label));
    }),
    svg("text", { x: width - margin, y: origin.y + 16, "text-anchor": "end" }, axisName(0)),
    svg("text", { x: 0, y: 13 }, axisName(1)),
    svg("text", { x: width, y: 13, "text-anchor": "end" }, `${region.corners.length > 0 ? "Green is feasible" : title}; now at ${levels}`)));
}
