import { byId } from "./dom.js";

/** @import { Order } from "./types.js" */

const maxKept = 8;
const storageKey = "lp68 own cards";

/** @returns {Order[]} */
function storedOrders() {
  try {
    return JSON.parse(sessionStorage.getItem(storageKey) ?? "[]");
  } catch {
    return []; // the browser allows no storage
  }
}

/** Keeps the visitor's own cards, the latest first, and offers them in the Cards menu. They outlast a reload. */
export class Shelf {
  constructor() {
    this.orders = storedOrders();
    /** Whether the first of them is in the machine, so that a change to the cards takes its place. */
    this.inUse = false;
    this.fillMenu();
  }

  /**
   * Returns the cards for a value of the menu, if it is one of the shelf's.
   * @param {string} value
   * @returns {Order | undefined}
   */
  find(value) {
    return this.orders[Number(value)]; // the latest has the value ""
  }

  /** Leaves the cards that were in the machine on the shelf, as they are. */
  putBack() {
    this.inUse = false;
  }

  /** @param {Order | undefined} order what is now in the machine, or nothing if that is an example */
  update(order) {
    const others = this.orders.slice(this.inUse ? 1 : 0).filter(({ deck }) => deck !== order?.deck);
    this.inUse = Boolean(order);
    this.orders = (order ? [order, ...others] : others).slice(0, maxKept);
    this.fillMenu();
    try {
      sessionStorage.setItem(storageKey, JSON.stringify(this.orders));
    } catch {
      // The storage is full or not allowed. The cards are still kept until the page is left.
    }
  }

  fillMenu() {
    const earlier = this.orders.slice(1).map((_, n) => new Option(`Your earlier cards, ${n + 1}`, String(n + 1)));
    byId("own-cards").replaceChildren(new Option("Your own cards", ""), ...earlier);
  }
}
