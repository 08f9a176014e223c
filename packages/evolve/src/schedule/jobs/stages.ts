import { type BreedingProblem, prepareBreeding } from "../../breed/problem.ts";
import type { Problem } from "../../data/problem.ts";
import { type BuildingProblem, prepareBuilding } from "../building/problem.ts";

/** A problem as each stage needs it, prepared when first asked for: many searches never breed. */
export class Stages {
  private forBuilding?: BuildingProblem;
  private forBreeding?: BreedingProblem;

  constructor(readonly problem: Problem) {}

  get building(): BuildingProblem {
    this.forBuilding ??= prepareBuilding(this.problem);
    return this.forBuilding;
  }

  get breeding(): BreedingProblem {
    this.forBreeding ??= prepareBreeding(this.problem);
    return this.forBreeding;
  }
}
