import fc from "fast-check";
import { createRandom } from "../packages/core/src/plugin/random.ts";

// One seed for every property, so that a failure repeats.
fc.configureGlobal({ seed: 2004 });

// A machine or a search that is given no seed draws one from here.
const random = createRandom(2004);
Math.random = () => random.float();
