import type { Model } from "../data/model.ts";
import type { TrainingOptions } from "./training.ts";

export interface Written {
  readonly program: string;
  readonly formula: string | null;
}

/** What a search found for a sheet's typed answers. */
export interface Found extends Partial<NonNullable<TrainingOptions["evolution"]>> {
  readonly model: Model;
  readonly formula: string | null;
  readonly rivals: readonly Written[];
}
