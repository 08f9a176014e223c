export {
  text,
  // What `pushvm run --plugin` loads.
  text as default,
} from "./instructions/plugin.ts";
export type { TextList } from "./list.ts";
export { CHAR, STRING, STRINGVECTOR } from "./stacks.ts";
export type { Text } from "./text.ts";
