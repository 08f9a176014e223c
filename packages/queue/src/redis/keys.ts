/** A hash from the id of each live search to its coordinator's version. */
export const SEARCHES = "pushvm:searches";

export const PREFIX = "pushvm";

/** A search's other keys are those of its own BullMQ queue, which has its id for a name. */
export interface Keys {
  /** The dataset and the options. The search lives for as long as this key does. */
  readonly setup: string;
  /** A list of what workers tell the coordinator. */
  readonly reports: string;
  readonly all: string;
  /** Exists if a parcel is no longer wanted. */
  withdrawn(parcel: string): string;
}

export function keysOf(search: string): Keys {
  const key = (name: string): string => `${PREFIX}:${search}:${name}`;
  return {
    setup: key("setup"),
    reports: key("reports"),
    all: key("*"),
    withdrawn: (parcel) => key(`withdrawn:${parcel}`),
  };
}

export function isSearchId(text: string): boolean {
  return /^[0-9a-f]{16}$/.test(text);
}
