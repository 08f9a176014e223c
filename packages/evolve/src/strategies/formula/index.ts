export { numbers } from "./search.ts";
