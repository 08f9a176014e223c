import type { Place } from "../grid/grid.ts";
import type { Session } from "../session/session.ts";
import type { Edit } from "../sheet/edits.ts";
import type { Target } from "../sheet/sheet.ts";

/** What every part of the tab is drawn from. */
export interface Scene {
  readonly session: Session;
  readonly place: Place;
  /** The filled column whose rule is shown: the last that had the focus. */
  readonly target: Target | undefined;
}

export interface View {
  draw(scene: Scene): void;
}

/** What a part of the tab may do. */
export interface Actions {
  edit(edit: Edit): void;
  /** Puts the focus in the grid. */
  goTo(place?: Place): void;
}
