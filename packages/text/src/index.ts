export type { TextList } from "./lists/list.ts";
export {
  text,
  // What `pushvm run --plugin` loads.
  text as default,
} from "./plugin.ts";
export { CHAR, STRING, STRINGVECTOR } from "./stacks.ts";
export type { Text } from "./text.ts";
