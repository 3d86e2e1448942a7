import { Desk } from "./desk.js";
import { opening } from "./dom.js";
import { Room } from "./room.js";
import { listenToViews } from "./views.js";

/** Opens the page. The Go side joins the modules into one script, which ends by calling this. */
export function main() {
  listenToViews();
  const room = new Room();
  const { saved } = opening;
  if (!saved) {
    new Desk(room);
    return;
  }
  const cards = [...(saved.job?.source ?? []), ...saved.cards];
  const lines = Array.from({ length: cards[cards.length - 1].line }, () => "");
  for (const card of cards) {
    lines[card.line - 1] = card.text;
  }
  room.keypunch.set(lines.join("\n"), saved.job ?? {});
  room.keypunch.switches.forEach((input) => (input.disabled = true));
  room.load(saved, opening.example ?? undefined);
}
