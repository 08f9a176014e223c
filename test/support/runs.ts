/** How often to try a property: `quick` times, or ten times that from a `*.slow.test.ts`. */
export function runs(quick) {
  return import.meta.env.MODE === "slow" ? 10 * quick : quick;
}
