import { find } from "./dom.ts";

const TABS = ["run", "evolve", "fill"] as const;
export type Tab = (typeof TABS)[number];

function buttonOf(tab: Tab): HTMLButtonElement {
  return find(`${tab}-tab`, HTMLButtonElement);
}

/** `onShow` hears of each tab that is turned to. Gives the function that turns to one. */
export function startTabs(onShow: (tab: Tab) => void): (tab: Tab) => void {
  const turnTo = (chosen: Tab): void => {
    for (const tab of TABS) {
      buttonOf(tab).setAttribute("aria-selected", String(tab === chosen));
      find(`${tab}-panel`, HTMLElement).hidden = tab !== chosen;
    }
    onShow(chosen);
  };
  for (const [index, tab] of TABS.entries()) {
    buttonOf(tab).addEventListener("click", () => turnTo(tab));
    buttonOf(tab).addEventListener("keydown", ({ key }) => {
      const offset = { ArrowLeft: -1, ArrowRight: 1 }[key];
      const neighbour = offset && TABS.at((index + offset) % TABS.length);
      if (!neighbour) return;
      turnTo(neighbour);
      buttonOf(neighbour).focus();
    });
  }
  return turnTo;
}

/** Calls `action` for Ctrl (or ⌘) and `key`, while the tab is showing. */
export function onShortcut(
  tab: Tab,
  key: string,
  action: (event: KeyboardEvent) => void,
  applies = (): boolean => true,
): void {
  const listener = (event: KeyboardEvent): void => {
    if (event.altKey || !(event.ctrlKey || event.metaKey)) return;
    if (event.key.toLowerCase() !== key.toLowerCase() || !applies()) return;
    if (find(`${tab}-panel`, HTMLElement).hidden) return;
    event.preventDefault();
    event.stopPropagation();
    action(event);
  };
  // Capturing puts it ahead of the editor's own keys.
  window.addEventListener("keydown", listener, { capture: true });
}
