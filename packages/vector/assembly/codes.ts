// Read by both the kernels and their TypeScript callers.

/** Each code is also the shift from an index to a byte offset. */
export enum Element {
  Bool = 0,
  Int = 2,
  Float = 3,
}

export enum Operator {
  Add = 0,
  Subtract = 1,
  Multiply = 2,
  Divide = 3,
  And = 4,
  Or = 5,
  Min = 6,
  Max = 7,
}
