import { drawCard, drawField } from "./card.js";
import { byId, counted, html } from "./dom.js";

/** @import { Card } from "./types.js" */

/** The card reader: the card that was read last, with its fields enlarged. */
export class Reader {
  /** @param {Card[]} cards those that the program reads */
  constructor(cards) {
    this.cards = cards;
    this.shown = -1;
  }

  /** @param {number} cardsRead */
  draw(cardsRead) {
    if (cardsRead === this.shown) {
      return;
    }
    const card = this.cards.at(Math.max(0, cardsRead - 1));
    const picture = drawCard(card?.text ?? "");
    picture.classList.toggle("feeding", cardsRead > Math.max(0, this.shown));
    this.shown = cardsRead;
    byId("reader-card").replaceChildren(picture);
    byId("reader-caption").textContent = cardsRead > 0
      ? `${cardsRead} of ${this.cards.length}${card?.name === "data" ? "" : `: ${card?.name}`}`
      : `${counted(this.cards.length, "data card")}`;
    byId("reader-fields").replaceChildren(...enlarge(cardsRead > 0 ? card : undefined));
  }
}

/**
 * Returns the fields of a card where they are few enough, and otherwise its text.
 * @param {Card | undefined} card
 */
function enlarge(card) {
  if (!card) {
    return [html("p", "", "Each column of holes is one character, which is also printed along the top.")];
  }
  const last = card.fields.at(-1);
  if (last && last.column + last.width <= 31) {
    return card.fields.map((field) => drawField(card.text, field, field.value));
  }
  if (card.text.trim() === "") {
    return [html("p", "", "A blank card")];
  }
  return [card.text.length <= 31 ? html("div", "", html("pre", "", card.text)) : html("p", "", card.text)];
}
