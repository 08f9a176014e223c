export {
  date,
  // What `pushvm run --plugin` loads.
  date as default,
} from "./instructions/plugin.ts";
export { DATE } from "./stack.ts";
