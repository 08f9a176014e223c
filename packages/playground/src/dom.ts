type Child = Node | string;

/** Strings become text nodes. Nothing on this page is built from markup, so text stays text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

export function button(label: string, action: () => void, className = ""): HTMLButtonElement {
  const made = element("button", className, label);
  made.addEventListener("click", action);
  return made;
}

/** Documentation and error messages put code between backticks. */
export function prose(text: string): HTMLElement {
  const parts = text.split(/`([^`]+)`/);
  return element(
    "span",
    "prose",
    ...parts.map((part, index) => (index % 2 ? element("code", "", part) : part)),
  );
}

export function svg(
  tag: keyof SVGElementTagNameMap,
  attributes: Record<string, string | number>,
  ...children: Child[]
): SVGElement {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

/** An element of index.html. */
export function find<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`The page has no ${kind.name} #${id}`);
  return found;
}

/** Not every browser lets the keyboard reach an area that scrolls. */
export function letKeyboardScroll(areas: readonly HTMLElement[]): void {
  for (const area of areas) {
    if (area.scrollHeight > area.clientHeight || area.scrollWidth > area.clientWidth)
      area.tabIndex = 0;
  }
}

/** Unlike `disabled`, this lets the button keep the keyboard's focus. */
export function setEnabled(button: HTMLButtonElement, enabled: boolean): void {
  button.setAttribute("aria-disabled", String(!enabled));
}

/** A tab's main button both starts and stops. */
export function setAction(button: HTMLButtonElement, action: "Run" | "Evolve" | "Stop"): void {
  button.textContent = action;
  button.dataset.icon = action === "Stop" ? "stop" : "play";
  setEnabled(button, true);
}

export function onPress(id: string, action: (event: MouseEvent) => void): HTMLButtonElement {
  const button = find(id, HTMLButtonElement);
  button.addEventListener("click", (event) => {
    if (button.getAttribute("aria-disabled") !== "true") action(event);
  });
  return button;
}

/** For a button that both starts and stops, on which a double click would do both. */
export function onToggle(id: string, action: () => void): HTMLButtonElement {
  return onPress(id, ({ detail: clicks }) => clicks <= 1 && action());
}
