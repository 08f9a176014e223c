export type { Dataset, Example } from "./data/dataset.ts";
