import fc from "fast-check";

// One seed for every property, so that a failure repeats.
fc.configureGlobal({ seed: 2004 });

// A machine or a search that is given no seed draws one from here.
let state = 2004;
Math.random = () => {
  state = (state * 48_271) % 2_147_483_647;
  return state / 2_147_483_647;
};
