import fc from "fast-check";

// One seed for every property, so that a failure repeats. FC_SEED explores others.
fc.configureGlobal({ seed: Number(process.env.FC_SEED ?? 2004) });
