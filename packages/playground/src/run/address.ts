// The address follows the setup, so that it can be bookmarked or sent as it stands.
import { copy, notify } from "../notice.ts";
import { fromFragment, type Setup, toFragment } from "../setup.ts";

/** Browsers refuse addresses of a few megabytes. */
const MAX_LENGTH = 1_000_000;
/** They also refuse a rapid series of changes. */
const DELAY_MS = 400;
/** Marks an address that the page has already seen. It may lag behind what is kept. */
const SEEN = "seen";

let timer: ReturnType<typeof setTimeout> | undefined;

/** The setup of a link that the user has just followed. A reload is no such link. */
export function linkedSetup(): Setup | undefined {
  if (history.state === SEEN) return undefined;
  history.replaceState(SEEN, "");
  return fromFragment(location.hash);
}

/** Gives whether the setup fits. If not, the address holds none, which is better than a stale one. */
function store(setup: Setup): boolean {
  const fragment = setup.program.length <= MAX_LENGTH ? toFragment(setup) : undefined;
  const fits = fragment !== undefined && fragment.length <= MAX_LENGTH;
  history.replaceState(SEEN, "", fits ? `#${fragment}` : location.pathname);
  return fits;
}

export function storeSoon(setup: Setup): void {
  clearTimeout(timer);
  timer = setTimeout(() => store(setup), DELAY_MS);
}

export function share(setup: Setup): void {
  if (store(setup)) copy(location.href, "page's address");
  else notify("This program is too long for a link.");
}
