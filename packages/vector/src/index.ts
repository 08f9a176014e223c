export type { Vector } from "./handle.ts";
export {
  BOOLVECTOR,
  boolVector,
  FLOATVECTOR,
  floatVector,
  INTVECTOR,
  intVector,
  vectors,
  // What `pushvm run --plugin` loads.
  vectors as default,
} from "./instructions/plugins.ts";
