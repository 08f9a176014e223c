import { find, onPress } from "../dom.ts";
import { clearStore } from "./store.ts";

/** The button that removes all that the browser keeps, after asking. */
export function offerClearing(): void {
  onPress("clear", () => find("clear-dialog", HTMLDialogElement).showModal());
  onPress("clear-cancel", () => find("clear-dialog", HTMLDialogElement).close());
  onPress("clear-confirm", async () => {
    await clearStore();
    history.replaceState(null, "", location.pathname);
    location.reload();
  });
}
