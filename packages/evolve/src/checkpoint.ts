/** A search's whole state, as JSON data. Its other members are private. */
export interface Checkpoint {
  readonly seed: string;
  readonly generations: number;
}

/** A checkpoint is damaged, or belongs to another search. */
export class CheckpointError extends Error {
  override readonly name: string = "CheckpointError";
}
