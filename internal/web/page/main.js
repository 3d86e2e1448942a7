import { Desk } from "./desk.js";
import { opening } from "./dom.js";
import { Keypunch } from "./keypunch.js";
import { Room } from "./room.js";

export function main() {
  const [room, keypunch, { saved }] = [new Room(), new Keypunch(), opening];
  if (!saved) {
    new Desk(room, keypunch);
    return;
  }
  const lines = Array.from({ length: saved.cards[saved.cards.length - 1].line }, () => "");
  for (const card of saved.cards) {
    lines[card.line - 1] = card.text;
  }
  keypunch.setText(lines.join("\n"));
  keypunch.mark(saved);
  room.load(saved, false);
}
