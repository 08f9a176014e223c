// The address always holds the current setup, so a reload loses nothing.
import { WELCOME } from "../examples.ts";
import { copy, notify } from "../notice.ts";
import { type Setup, toFragment } from "../setup.ts";

/** Browsers refuse addresses of a few megabytes. */
const MAX_LENGTH = 1_000_000;
/** They also refuse a rapid series of changes. */
const DELAY_MS = 400;

let timer: ReturnType<typeof setTimeout> | undefined;

/** Gives whether the setup fits. If not, the address holds none, which is better than a stale one. */
function store(setup: Setup): boolean {
  const fragment = setup.program.length <= MAX_LENGTH ? toFragment(setup) : undefined;
  const fits = fragment !== undefined && fragment.length <= MAX_LENGTH;
  history.replaceState(null, "", fits ? `#${fragment}` : location.pathname);
  return fits;
}

export function storeSoon(setup: Setup): void {
  clearTimeout(timer);
  const isUntouched =
    !location.hash &&
    setup.program === WELCOME.program &&
    toFragment(setup) === toFragment(WELCOME);
  if (!isUntouched) timer = setTimeout(() => store(setup), DELAY_MS);
}

export function share(setup: Setup): void {
  if (store(setup)) copy(location.href, "page's address");
  else notify("This program is too long for a link.");
}
