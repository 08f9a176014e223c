export {
  text,
  // What `pushvm run --plugin` loads.
  text as default,
} from "./plugin.ts";
export { CHAR, STRING } from "./stacks.ts";
export type { Text } from "./text.ts";
