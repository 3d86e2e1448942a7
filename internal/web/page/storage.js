import { byId, grouped, html, svg } from "./dom.js";

const storageColours = { reserved: "#b7b3a6", free: "#ffffff", over: "#a1281c", array: "#e0a800", others: ["#1b5a94", "#86b2da"] };

/**
 * Draws the machine's storage to scale, in lines of digits. What does not fit spills out below in red.
 * @param {import("./types.js").StorageMap} map
 */
export function drawStorage(map) {
  const [width, lineHeight, lines] = [1000, 14, 10];
  const perLine = map.core / lines;
  const spare = map.core - map.reserved - map.needed;
  const areas = [
    { name: "tables and routines", digits: map.reserved, colour: storageColours.reserved },
    ...map.areas.map((area, n) => ({ ...area, colour: area.name.startsWith("A,") ? storageColours.array : storageColours.others[n % 2] })),
    { name: spare < 0 ? "too many by" : "left over", digits: Math.abs(spare), colour: spare < 0 ? storageColours.over : storageColours.free },
  ];
  const end = Math.min(map.core + Math.max(0, -spare), map.core + 3 * perLine);
  const picture = svg("svg", { viewBox: `-2 -2 ${width + 4} ${Math.ceil(end / perLine) * lineHeight + 4}`, role: "img", "aria-label": map.summary });
  let address = 0;
  for (const area of areas) {
    const stop = Math.min(address + area.digits, area === areas.at(-1) ? end : map.core);
    while (address < stop) {
      const digits = Math.min(stop - address, perLine - (address % perLine));
      picture.append(svg("rect",
        { x: ((address % perLine) / perLine) * width, y: Math.floor(address / perLine) * lineHeight, width: (digits / perLine) * width, height: lineHeight - 1, fill: area.colour },
        svg("title", {}, area.name)));
      address += digits;
    }
  }
  picture.append(svg("rect", { class: "limit", width, height: lines * lineHeight - 1 }));
  byId("storage-map").replaceChildren(picture);
  byId("storage-summary").textContent = `${map.summary} ${map.note}`;
  byId("storage-summary").classList.toggle("grave", !map.fits);
  byId("storage-key").replaceChildren(...areas.map((area) => {
    const swatch = html("i");
    swatch.style.background = area.colour;
    return html("li", "", swatch, area.name, html("span", "", grouped(area.digits)));
  }));
}
