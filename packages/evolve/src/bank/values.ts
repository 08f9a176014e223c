export * from "../data/values.ts";
