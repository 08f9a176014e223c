export * from "../series.ts";
