// Classes with private members are equal only to themselves. ESM and CommonJS users share one
// declaration of each, so that a collection can pass from one kind of module to the other.
export * from "./dist/index.cjs";
