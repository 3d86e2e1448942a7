// The room shows one view at a time. The style sheets say which panels each has.

import { byId } from "./dom.js";

/** @import { View } from "./types.js" */

/** @returns {View} */
export function currentView() {
  return /** @type {View} */ (byId("main").dataset.view);
}

/**
 * Shows a view, and sends a "viewchange" event to the document if it is a new one.
 * @param {View} view
 */
export function showView(view) {
  const changed = view !== currentView();
  byId("main").dataset.view = view;
  for (const tab of byId("views").children) {
    tab.setAttribute("aria-pressed", String(tab.id === `to-${view}`));
  }
  if (changed) {
    document.dispatchEvent(new Event("viewchange"));
  }
}

export function listenToViews() {
  for (const tab of byId("views").children) {
    tab.addEventListener("click", () => showView(/** @type {View} */ (tab.id.replace("to-", ""))));
  }
  showView("machine");
}
