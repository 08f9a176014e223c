export { numbers } from "./join.ts";
