import type { Chain } from "@pushvm/nonempty";
import { chain } from "./library.cjs";

export const fromCommonJs: Chain<string> = chain;
export const groups: ReadonlyMap<number, Chain<string>> = chain.groupBy(Number);
