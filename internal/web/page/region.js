import { briefName, byId, remPixels, shortened, svg } from "./dom.js";

/** @import { Pair, Region } from "./types.js" */

/**
 * Returns a few round numbers between low and high, for a scale.
 * @param {number} low
 * @param {number} high
 */
function ticks(low, high) {
  const power = 10 ** Math.floor(Math.log10((high - low) / 6));
  const step = power * ([1, 2, 5].find((factor) => (high - low) / (factor * power) <= 6) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, n) => (first + n) * step);
}

/** @param {number} value */
function figure(value) {
  return String(Number(value.toPrecision(6)));
}

/**
 * Cuts a long name in the middle, since names that are alike mostly differ at the end.
 * @param {string} name
 * @param {number} length
 */
function cutName(name, length) {
  const characters = [...briefName(name)];
  if (characters.length > length) {
    characters.splice(length - 4, characters.length - length + 1, "…");
  }
  return characters.join("");
}

/**
 * Puts each line's name beside it, as high up as it can be without covering another name.
 * @param {{text: string, ends: {x: number, y: number}[]}[]} lines
 * @param {number} right the edge that no name may pass
 */
function lineNames(lines, right) {
  const rem = remPixels();
  /** @type {{x: number, y: number, width: number}[]} */
  const taken = [];
  return lines.map(({ text, ends }) => {
    const [p, q] = ends.toSorted((one, other) => one.y - other.y);
    const width = (text.length + 1) * 0.42 * rem;
    const places = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9].map((along) =>
      ({ x: Math.min(p.x + (q.x - p.x) * along + 4, right - width), y: p.y + (q.y - p.y) * along - 2, width }));
    const place = places.find(({ x, y }) => taken.every((other) =>
      Math.abs(y - other.y) > rem || x > other.x + other.width || other.x > x + width));
    if (!place) { // no name is better than two that cannot be read
      return "";
    }
    taken.push(place);
    return svg("text", { class: "line-name", x: place.x, y: place.y }, text);
  });
}

/**
 * Draws a problem in two activities: the plans that are allowed, the path of the pivots so far,
 * and the line of all plans whose objective equals the present one.
 * @param {Region} region
 * @param {number} pivots
 * @param {Record<number, string>} names
 */
export function drawRegion(region, pivots, names) {
  const [pane, rem] = [byId("region"), remPixels()];
  if (pane.clientWidth < 4 * rem || pane.clientHeight < 4 * rem) { // as when the page is printed
    return;
  }
  const { low, high, corners } = region;
  const [left, right, top, bottom] = [2.4 * rem, pane.clientWidth - 0.6 * rem, 1.3 * rem, pane.clientHeight - 2 * rem];
  const place = (/** @type {number[]} */ [x, y]) => ({
    x: left + ((x - low[0]) / (high[0] - low[0])) * (right - left),
    y: bottom - ((y - low[1]) / (high[1] - low[1])) * (bottom - top),
  });
  const points = (/** @type {number[][]} */ list) => list.map(place).map(({ x, y }) => `${x},${y}`).join(" ");
  const line = (/** @type {string} */ kind, /** @type {number[][]} */ list) =>
    svg("polyline", { class: kind, points: points(list) });
  const axisName = (/** @type {number} */ axis) => cutName(names[region.axes[axis]] ?? `x${region.axes[axis]}`, 16);
  const lines = region.lines.map(({ label, ends }) =>
    ({ text: cutName(names[label] ?? String(label), 12), ends: ends.map(place) }));

  const path = region.path.slice(0, pivots + 1);
  const here = path[path.length - 1];
  const [a, b, constant] = region.objective;
  const objective = figure(a * here[0] + b * here[1] + constant);
  const reach = Math.min(Math.abs((high[0] - low[0]) / b), Math.abs((high[1] - low[1]) / a));
  const contour = a || b ? [-reach, reach].map((t) => [here[0] + t * b, here[1] - t * a]) : [];
  const plan = `(${here.map(figure).join(", ")})`;
  const key = corners.length > 0 ? "Green plans are allowed" : "No plan is allowed";
  const window = { x: left - 0.8 * rem, y: top, width: right - left + 0.8 * rem, height: bottom - top + 0.8 * rem };

  pane.replaceChildren(svg("svg", { role: "img", "aria-label": `${key}. At ${plan} the objective is ${objective}.` },
    svg("clipPath", { id: "graph-window" }, svg("rect", window)),
    svg("polygon", { class: "feasible", points: points(corners) }),
    ...region.lines.map(({ ends }) => line("boundary", ends)),
    line("axis", [[0, high[1]], [0, low[1]]]),
    line("axis", [[low[0], 0], [high[0], 0]]),
    ...ticks(low[0], high[0]).flatMap((value) => [
      svg("path", { class: "axis", d: `M${place([value, 0]).x} ${bottom}v4` }),
      svg("text", { x: place([value, 0]).x, y: bottom + rem, "text-anchor": "middle" }, shortened(figure(value), 6)),
    ]),
    ...ticks(low[1], high[1]).flatMap((value) => [
      svg("path", { class: "axis", d: `M${left} ${place([0, value]).y}h-4` }),
      svg("text", { x: left - 7, y: place([0, value]).y + 4, "text-anchor": "end" }, shortened(figure(value), 6)),
    ]),
    svg("g", { "clip-path": "url(#graph-window)" }, line("objective", contour)),
    line("path", path),
    ...path.map(place).map(({ x, y }, n) =>
      svg("circle", n === path.length - 1 ? { class: "now", cx: x, cy: y, r: 6 } : { cx: x, cy: y, r: 4 })),
    ...lineNames(lines, pane.clientWidth),
    svg("text", { x: right, y: bottom + 1.8 * rem, "text-anchor": "end" }, axisName(0)),
    svg("text", { x: 0, y: 0.8 * rem }, axisName(1)),
    svg("text", { class: "allowed", x: left, y: bottom + 1.8 * rem }, key),
    svg("text", { class: "objective-value", x: right, y: 0.8 * rem, "text-anchor": "end" },
      `${cutName(region.objectiveName || "objective", 10)} ${objective} at ${plan}`)));
}
