import { byId, grouped, html, svg } from "./dom.js";

/** @import { Area, StorageMap } from "./types.js" */

const storageColours = {
  reserved: "#b7b3a6",
  free: "#ffffff",
  over: "#a1281c",
  gold: ["#e0a800", "#f3d98a"],
  blue: ["#1b5a94", "#86b2da"],
};

/**
 * Draws the machine's storage to scale, in lines of digits. What does not fit spills out below in red.
 * @param {StorageMap | null} map
 * @param {string} [whyNone] what to say if there is no map
 */
export function drawStorage(map, whyNone = "") {
  const areas = map ? colouredAreas(map) : [];
  byId("storage-map").replaceChildren(map ? storagePicture(map, areas) : "");
  byId("storage-summary").textContent = map ? `${map.summary} ${map.note}` : whyNone;
  byId("storage-summary").classList.toggle("grave", map?.fits === false);
  byId("storage-key").replaceChildren(...areas.map((area) => {
    const swatch = html("i");
    swatch.style.background = area.colour;
    return html("li", "", swatch, area.name, html("span", "", (area.estimated ? "about " : "") + grouped(area.digits)));
  }));
}

/**
 * @param {StorageMap} map
 * @returns {(Area & {colour: string})[]}
 */
function colouredAreas(map) {
  const { reserved, free, over, gold, blue } = storageColours;
  const spare = map.core - map.reserved - map.needed;
  // Gold is for the matrix of a built-in program, and for all of a job's numbers.
  const isJob = map.areas.some((area) => area.estimated);
  const colourOf = (/** @type {Area} */ { name, estimated }, /** @type {number} */ n) => {
    if (isJob) {
      return estimated ? blue[0] : gold[n % 2];
    }
    return name.startsWith("A,") ? gold[0] : blue[n % 2];
  };
  return [
    { name: "tables and routines", digits: map.reserved, colour: reserved },
    ...map.areas.map((area, n) => ({ ...area, colour: colourOf(area, n) })),
    { name: spare < 0 ? "too many by" : "left over", digits: Math.abs(spare), colour: spare < 0 ? over : free },
  ];
}

/**
 * @param {StorageMap} map
 * @param {ReturnType<typeof colouredAreas>} areas
 */
function storagePicture(map, areas) {
  const [width, lineHeight, lines, maxSpilledLines] = [1000, 14, 10, 3];
  const perLine = map.core / lines;
  const end = Math.max(map.core, Math.min(map.reserved + map.needed, map.core + maxSpilledLines * perLine));
  const viewBox = `-2 -2 ${width + 4} ${Math.ceil(end / perLine) * lineHeight + 4}`;
  const picture = svg("svg", { viewBox, role: "img", "aria-label": map.summary });
  let address = 0;
  for (const area of areas) {
    const stop = Math.min(address + area.digits, area === areas.at(-1) ? end : map.core);
    while (address < stop) {
      const digits = Math.min(stop - address, perLine - (address % perLine));
      const corner = { x: ((address % perLine) / perLine) * width, y: Math.floor(address / perLine) * lineHeight };
      const size = { width: (digits / perLine) * width, height: lineHeight - 1 };
      picture.append(svg("rect", { ...corner, ...size, fill: area.colour }, svg("title", {}, area.name)));
      address += digits;
    }
  }
  picture.append(svg("rect", { class: "limit", width, height: lines * lineHeight - 1 }));
  return picture;
}
